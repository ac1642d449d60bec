namespace Ks0108Gen.Emulator;

/// <summary>
/// A PCF8575 has no directions: a pin written low is driven, and a pin written high is only pulled up, and so can be read.
/// The module sees its pins from the first pair of bytes on.
/// </summary>
internal sealed class VirtualPcf8575(Cable cable) : VirtualI2cDevice(cable)
{
    private byte _firstPort;

    protected override void Receive(int index, byte value)
    {
        if (index % 2 == 0)
        {
            _firstPort = value;
            return;
        }

        ushort high = (ushort)((value << Cable.PortWidth) | _firstPort);
        Cable.Drive(levels: 0, driven: (ushort)~high, pulledUp: high);
    }

    protected override byte Send(int index)
    {
        int shift = index % 2 == 0 ? 0 : Cable.PortWidth;
        return Cable.SamplePort(shift);
    }
}
