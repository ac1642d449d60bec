namespace Ks0108Gen.Emulator;

/// <summary>
/// One KS0108. It decodes instructions with its own code, so that a mistake in the generated encoders cannot cancel out.
/// </summary>
internal sealed class VirtualChip
{
    private readonly byte[] _ram = new byte[8 * 64];
    private uint _noise;

    public VirtualChip(int seed)
    {
        _noise = ((uint)seed * 2654435761u) | 1;
        Reset();
    }

    public bool IsOn { get; private set; }

    public int StartLine { get; private set; }

    public int Page { get; private set; }

    /// <summary>0 to 63, or 64 once a chip that does not wrap has run past its last column.</summary>
    public int Column { get; private set; }

    public bool ColumnWraps { get; set; } = true;

    /// <summary>What the next data read returns.</summary>
    public byte Output { get; private set; }

    public static string NotAnInstruction(byte value) =>
        $"0x{value:X2} is not a KS0108 instruction. Those are 0x3E-0x3F (off, on), 0x40-0x7F (column), 0xB8-0xBF (page) and 0xC0-0xFF (start line).";

    public static bool IsInstruction(byte value) => value is 0x3E or 0x3F or (>= 0x40 and <= 0x7F) or >= 0xB8;

    public void Reset()
    {
        IsOn = false;
        StartLine = 0;
        Page = NextNoise() & 7;
        Column = NextNoise() & 63;
        Output = NextNoise();
        for (int i = 0; i < _ram.Length; i++)
        {
            _ram[i] = NextNoise();
        }
    }

    public void ClearRam() => Array.Clear(_ram);

    public byte RamAt(int address) => _ram[address];

    public byte Status(bool isBusy, bool isInReset) =>
        (byte)((isBusy ? 0x80 : 0) | (IsOn ? 0 : 0x20) | (isInReset ? 0x10 : 0));

    public void Execute(byte instruction)
    {
        switch (instruction)
        {
            case >= 0xC0:
                StartLine = instruction - 0xC0;
                break;
            case >= 0xB8:
                Page = instruction - 0xB8;
                break;
            case >= 0x40:
                Column = instruction - 0x40;
                break;
            default:
                IsOn = instruction == 0x3F;
                break;
        }
    }

    public void Write(byte value) => _ram[NextAddress()] = value;

    public byte Read()
    {
        byte stale = Output;
        Output = _ram[NextAddress()];
        return stale;
    }

    public int AddressShownAt(int column, int row) => ((row + StartLine) % 64 / 8 * 64) + column;

    public bool Shows(int column, int row) =>
        IsOn && ((_ram[AddressShownAt(column, row)] >> ((row + StartLine) % 8)) & 1) != 0;

    private int NextAddress()
    {
        if (Column == 64)
        {
            throw new PanelRuleException(
                "Data follows column 63 on a chip whose column does not wrap. Set the column first, or set Display.UseColumnWrap to false."
            );
        }

        int address = (Page * 64) + Column;
        Column = ColumnWraps ? (Column + 1) % 64 : Column + 1;
        return address;
    }

    private byte NextNoise()
    {
        _noise ^= _noise << 13;
        _noise ^= _noise >> 17;
        _noise ^= _noise << 5;
        return (byte)(_noise >> 11);
    }
}
