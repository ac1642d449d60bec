namespace Ks0108Gen.Emulator;

/// <summary>The registers of an MCP23017 or MCP23S17, and their pointer. Interrupts are not modelled.</summary>
internal sealed class Mcp23x17Registers
{
    // The pairs of registers, in the order of their addresses.
    private const int IoDir = 0;
    private const int IPol = 1;
    private const int IoCon = 5;
    private const int GpPu = 6;
    private const int Gpio = 9;
    private const int OLat = 10;
    private const int Count = 11;

    // The bits of IOCON.
    private const int Bank = 0x80;
    private const int SeqOp = 0x20;
    private const int HaEn = 0x08;
    private const int Unimplemented = 0x01;

    // While BANK is set, port B's registers begin here.
    private const int BankSize = 0x10;

    private readonly Cable? _cable;

    // Port A in the low byte and port B in the high.
    private readonly int[] _pairs = new int[Count];

    /// <param name="cable">Null for a chip whose pins are wired to nothing.</param>
    public Mcp23x17Registers(Cable? cable)
    {
        _cable = cable;
        _pairs[IoDir] = ushort.MaxValue;
    }

    public int Pointer { get; set; }

    public bool UsesAddressPins => (_pairs[IoCon] & HaEn) != 0;

    /// <summary>The input pins whose levels the next read returns.</summary>
    public ulong InputsAtPointer
    {
        get
        {
            (int register, int shift) = Decode();
            return register == Gpio ? (ulong)(_pairs[IoDir] & (byte.MaxValue << shift)) : 0;
        }
    }

    private bool IsBanked => (_pairs[IoCon] & Bank) != 0;

    private bool IsSequential => (_pairs[IoCon] & SeqOp) == 0;

    public void Write(byte value)
    {
        (int register, int shift) = Decode();
        MovePointer();
        if (register == IoCon)
        {
            // Both ports' addresses reach the one IOCON.
            int configuration = value & ~Unimplemented;
            _pairs[IoCon] = (configuration << Cable.PortWidth) | configuration;
        }
        else if (register < Count)
        {
            int target = register == Gpio ? OLat : register;
            _pairs[target] = (_pairs[target] & ~(byte.MaxValue << shift)) | (value << shift);
            _cable?.Drive((ulong)_pairs[OLat], (ushort)~_pairs[IoDir], (ulong)_pairs[GpPu]);
        }
    }

    public byte Read()
    {
        (int register, int shift) = Decode();
        MovePointer();
        if (register == Gpio)
        {
            int inverted = _pairs[IPol] & _pairs[IoDir];
            return (byte)(SamplePort(shift) ^ (inverted >> shift));
        }

        return register < Count ? (byte)(_pairs[register] >> shift) : (byte)0;
    }

    private byte SamplePort(int shift)
    {
        int ownLevels = (_pairs[OLat] & ~_pairs[IoDir]) | (_pairs[GpPu] & _pairs[IoDir]);
        return _cable?.SamplePort(shift) ?? (byte)(ownLevels >> shift);
    }

    /// <summary>The pair that the pointer names, and the shift of its port's byte. A pair from Count up is no register.</summary>
    private (int Register, int Shift) Decode()
    {
        if (!IsBanked)
        {
            return (Pointer / 2, Pointer % 2 * Cable.PortWidth);
        }

        int port = Pointer / BankSize;
        return port < 2 ? (Pointer % BankSize, port * Cable.PortWidth) : (Count, 0);
    }

    private void MovePointer()
    {
        if (!IsBanked)
        {
            Pointer = IsSequential ? (Pointer + 1) % (2 * Count) : Pointer ^ 1;
        }
        else if (IsSequential)
        {
            int otherBank = (Pointer & BankSize) ^ BankSize;
            Pointer = Pointer % BankSize == OLat ? otherBank : Pointer + 1;
        }
    }
}
