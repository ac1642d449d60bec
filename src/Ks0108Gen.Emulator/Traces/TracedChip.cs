namespace Ks0108Gen.Emulator;

/// <summary>A chip that a trace is played on, and which parts of its state the trace has set so far.</summary>
internal sealed class TracedChip
{
    private readonly VirtualChip _chip;
    private readonly bool[] _isWritten = new bool[Datasheet.RamBytes];
    private bool _knowsPage;
    private bool _knowsColumn;
    private bool _knowsStartLine;
    private bool _knowsOutput;

    public TracedChip(VirtualChip chip)
    {
        // A recording may begin after the panel was switched on.
        _chip = chip;
        chip.ClearRam();
        chip.Execute(Datasheet.DisplayOn);
    }

    public bool KnowsOnOrOff { get; private set; }

    public bool IsOn => _chip.IsOn;

    public int UnwrittenBytes => _isWritten.Count(isWritten => !isWritten);

    /// <summary>The data writes that came before any address, and so went to an unknown place.</summary>
    public long UnplacedWrites { get; private set; }

    private int? Address => _knowsPage && _knowsColumn ? _chip.Address : null;

    public bool IsWritten(int column, int row) => _isWritten[_chip.AddressShownAt(column, row)];

    /// <summary>Returns whether the instruction changed anything, or may have.</summary>
    public bool Execute(byte instruction)
    {
        var before = State();
        _chip.Execute(instruction);
        KnowsOnOrOff |= Datasheet.SetsOnOrOff(instruction);
        _knowsColumn |= Datasheet.SetsColumn(instruction);
        _knowsPage |= Datasheet.SetsPage(instruction);
        _knowsStartLine |= Datasheet.SetsStartLine(instruction);
        return State() != before;

        (bool?, int?, int?, int?) State() =>
            (
                KnowsOnOrOff ? _chip.IsOn : null,
                _knowsColumn ? _chip.Column : null,
                _knowsPage ? _chip.Page : null,
                _knowsStartLine ? _chip.StartLine : null
            );
    }

    /// <summary>Returns whether the write changed RAM, or may have.</summary>
    public bool Write(byte value)
    {
        if (Address is not int address)
        {
            // No byte is known yet, so all are clear, and this only moves the column on.
            _chip.Write(0);
            UnplacedWrites++;
            return true;
        }

        bool changes = !_isWritten[address] || _chip.RamAt(address) != value;
        _isWritten[address] = true;
        _chip.Write(value);
        return changes;
    }

    /// <summary>The byte that the chip returns, or null if the trace has not settled it.</summary>
    public byte? Read()
    {
        bool isKnown = _knowsOutput;
        _knowsOutput = Address is int address && _isWritten[address];
        byte value = _chip.Read();
        return isKnown ? value : null;
    }
}
