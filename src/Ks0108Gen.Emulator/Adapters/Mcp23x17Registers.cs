namespace Ks0108Gen.Emulator;

/// <summary>The registers of an MCP23017 or MCP23S17, and their pointer. Interrupts are not modelled.</summary>
internal sealed class Mcp23x17Registers
{
    private const int IoDir = 0;
    private const int IPol = 1;
    private const int IoCon = 5;
    private const int GpPu = 6;
    private const int Gpio = 9;
    private const int OLat = 10;
    private const int Count = 11;

    private readonly Cable _cable;

    // Port A in the low byte and port B in the high.
    private readonly int[] _pairs = new int[Count];

    public Mcp23x17Registers(Cable cable)
    {
        _cable = cable;
        _pairs[IoDir] = 0xFFFF;
    }

    public int Pointer { get; set; }

    public bool UsesAddressPins => (_pairs[IoCon] & 0x08) != 0;

    private bool IsBanked => (_pairs[IoCon] & 0x80) != 0;

    private bool IsSequential => (_pairs[IoCon] & 0x20) == 0;

    public void Write(byte value)
    {
        (int register, int shift) = Next();
        register = register == Gpio ? OLat : register;
        if (register == IoCon)
        {
            // Both ports' addresses reach the one IOCON.
            _pairs[IoCon] = value * 0x0101;
        }
        else if (register < Count)
        {
            _pairs[register] = (_pairs[register] & ~(0xFF << shift)) | (value << shift);
            _cable.Drive((ulong)_pairs[OLat], (ushort)~_pairs[IoDir], (ulong)_pairs[GpPu]);
        }
    }

    public byte Read()
    {
        (int register, int shift) = Next();
        int pair = register switch
        {
            Gpio => (int)_cable.Sample(0xFFul << shift) ^ (_pairs[IPol] & _pairs[IoDir]),
            < Count => _pairs[register],
            _ => 0,
        };
        return (byte)(pair >> shift);
    }

    private (int Register, int Shift) Next()
    {
        int at = Pointer;
        if (IsBanked)
        {
            Pointer =
                !IsSequential ? at
                : (at & 0x0F) == OLat ? (at & 0x10) ^ 0x10
                : at + 1;
            return (at < 0x20 ? at & 0x0F : Count, (at & 0x10) / 2);
        }

        Pointer = IsSequential ? (at + 1) % (2 * Count) : at ^ 1;
        return (at / 2, at % 2 * 8);
    }
}
