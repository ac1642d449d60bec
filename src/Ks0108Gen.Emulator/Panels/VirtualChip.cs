namespace Ks0108Gen.Emulator;

/// <summary>
/// One KS0108. It decodes instructions with its own code, so that a mistake in the generated encoders cannot cancel out.
/// </summary>
internal sealed class VirtualChip
{
    // Knuth's multiplier, which makes neighbouring seeds far apart.
    private const uint SeedSpread = 2654435761;

    private readonly byte[] _ram = new byte[Datasheet.RamBytes];
    private uint _noise;

    public VirtualChip(int seed)
    {
        _noise = ((uint)seed * SeedSpread) | 1;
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

    public int Address => (Page * Datasheet.Columns) + Column;

    public void Reset()
    {
        IsOn = false;
        StartLine = 0;
        Page = NextNoise() % Datasheet.Pages;
        Column = NextNoise() % Datasheet.Columns;
        Output = NextNoise();
        for (int i = 0; i < _ram.Length; i++)
        {
            _ram[i] = NextNoise();
        }
    }

    public void ClearRam() => Array.Clear(_ram);

    public byte RamAt(int address) => _ram[address];

    public byte Status(bool isBusy, bool isInReset)
    {
        int busy = isBusy ? Datasheet.Busy : 0;
        int off = IsOn ? 0 : Datasheet.Off;
        int reset = isInReset ? Datasheet.InReset : 0;
        return (byte)(busy | off | reset);
    }

    public void Execute(byte instruction)
    {
        switch (instruction)
        {
            case >= Datasheet.SetStartLine:
                StartLine = instruction - Datasheet.SetStartLine;
                break;
            case >= Datasheet.SetPage:
                Page = instruction - Datasheet.SetPage;
                break;
            case >= Datasheet.SetColumn:
                Column = instruction - Datasheet.SetColumn;
                break;
            default:
                IsOn = instruction == Datasheet.DisplayOn;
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

    public int AddressShownAt(int column, int row)
    {
        int page = LineShownAt(row) / Datasheet.RowsPerPage;
        return (page * Datasheet.Columns) + column;
    }

    public bool Shows(int column, int row)
    {
        int bit = 1 << (LineShownAt(row) % Datasheet.RowsPerPage);
        return IsOn && (_ram[AddressShownAt(column, row)] & bit) != 0;
    }

    private int LineShownAt(int row) => (row + StartLine) % Datasheet.Rows;

    private int NextAddress()
    {
        if (Column == Datasheet.Columns)
        {
            throw new PanelRuleException(
                "Data follows column 63 on a chip whose column does not wrap. Set the column first, or set LcdDisplay.UseColumnWrap to false."
            );
        }

        int address = Address;
        Column = ColumnWraps ? (Column + 1) % Datasheet.Columns : Column + 1;
        return address;
    }

    // xorshift32.
    private byte NextNoise()
    {
        _noise ^= _noise << 13;
        _noise ^= _noise >> 17;
        _noise ^= _noise << 5;
        return (byte)(_noise >> 11);
    }
}
