namespace Ks0108Gen.Emulator;

/// <summary>Two chained 74HC595, whose outputs all change together when the SPI select rises.</summary>
internal sealed class VirtualShiftRegisters(Cable cable) : VirtualSpiDevice(cable)
{
    private ushort _shifted;

    protected override void Receive(int index, byte value) =>
        _shifted = (ushort)((_shifted << Cable.PortWidth) | value);

    protected override void Deselect() => Cable.Drive(_shifted, driven: ushort.MaxValue, pulledUp: 0);
}
