namespace Ks0108Gen.Emulator;

/// <summary>The first byte written sets the register pointer; the rest go where it points.</summary>
internal sealed class VirtualMcp23017(Cable cable, Defects defects) : VirtualI2cDevice(cable)
{
    private const ulong Gpa7 = 1 << 7;
    private const ulong Gpb7 = 1 << 15;
    private readonly Mcp23x17Registers _registers = new(cable);

    // The output-only pin that the byte being sent has as an input, if any, and its level when the byte began.
    private ulong _watched;
    private ulong _watchedLevel;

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

    protected override byte Send(int index)
    {
        _watched = _registers.InputsAtPointer & (Gpa7 | Gpb7);
        _watchedLevel = _watched == 0 ? 0 : Cable.Sample(_watched);
        return _registers.Read();
    }

    // The datasheet allows GPA7 and GPB7 only as outputs, because an input there that changes while it is sent can corrupt SDA.
    protected override void Sent()
    {
        if (_watched == 0)
        {
            return;
        }

        bool hasChanged = Cable.Sample(_watched) != _watchedLevel;
        bool mayChange = (_watched & (Cable.WiredPins | Cable.FloatingPins)) != 0;
        if (hasChanged || (defects.HasOutputOnlyPins && mayChange))
        {
            string pin = _watched == Gpa7 ? "GPA7" : "GPB7";
            throw new IOException(
                $"The MCP23017 corrupted SDA, because {pin} was read as an input. Use that pin only as an output."
            );
        }
    }
}
