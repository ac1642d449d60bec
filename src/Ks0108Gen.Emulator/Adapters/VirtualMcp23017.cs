namespace Ks0108Gen.Emulator;

/// <summary>The first byte written sets the register pointer; the rest go where it points.</summary>
internal sealed class VirtualMcp23017(Cable cable) : VirtualI2cDevice(cable)
{
    private readonly Mcp23x17Registers _registers = new(cable);

    protected override void Receive(int index, byte value)
    {
        if (index == 0)
        {
            _registers.Pointer = value;
        }
        else
        {
            _registers.Write(value);
        }
    }

    protected override byte Send(int index) => _registers.Read();
}
