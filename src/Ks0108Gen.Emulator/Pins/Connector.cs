namespace Ks0108Gen.Emulator;

/// <summary>A module's row of pins: it turns the host's edges into bus cycles, and gives the host what it would read.</summary>
internal sealed class Connector(
    Panel panel,
    VirtualSelects selects,
    ChipBank chips,
    Defects defects,
    EdgeTimer timer,
    ViolationLog log
)
{
    // A control line that nothing drives is taken to be tied: RST high, and the others low.
    private int _levels = Lines.Reset;
    private int _hostLevels = Lines.Reset;
    private int _driven;
    private int _pulledUp;
    private int _charge;
    private bool _isContended;

    public FloatingLevel FloatingLevel { get; set; }

    public VcdWriter? Vcd
    {
        get;
        set
        {
            field = value;
            Record();
        }
    }

    public bool IsBacklit => IsHigh(Lines.Backlight);

    private Chips Selected => defects.Selected(selects, (_levels & Lines.Selects) >> Lines.FirstSelect, panel);

    private bool ChipDrives => IsHigh(Lines.E) && IsHigh(Lines.RW) && Selected != Chips.None;

    /// <summary>Takes all of the host's pins at one instant.</summary>
    /// <param name="levels">The levels of the driven lines.</param>
    /// <param name="driven">The lines that the host drives.</param>
    /// <param name="pulledUp">The lines that it holds high so weakly that a chip can drive them.</param>
    public void Drive(int levels, int driven, int pulledUp)
    {
        pulledUp &= ~driven;
        _hostLevels = (levels & driven) | pulledUp | (Lines.Reset & ~driven);
        Apply(driven, pulledUp);
    }

    /// <summary>Lets a new fault take effect.</summary>
    public void Refresh() => Apply(_driven, _pulledUp);

    /// <summary>What the host reads on some of its pins.</summary>
    public int Sample(int lines)
    {
        bool readsChip = (lines & Lines.Data & ~_driven) != 0 && IsHigh(Lines.RW);
        bool isValid = true;
        if (readsChip)
        {
            isValid = timer.CheckSample(whileEnabled: IsHigh(Lines.E));
        }

        return (_hostLevels & ~Lines.Data) | DataAtHost(ChipDrives && isValid);
    }

    private void Apply(int driven, int pulledUp)
    {
        int levels = defects.IsStuckInReset ? _hostLevels & ~Lines.Reset : _hostLevels;
        int takenOrReleased = ((driven | pulledUp) ^ (_driven | _pulledUp)) & Lines.Data;
        int changed = (levels ^ _levels) | takenOrReleased;
        bool staysEnabled = (levels & _levels & Lines.E) != 0;
        _charge = DataAtHost(ChipDrives);

        // A falling E acts on the lines as they were, and a rising E on the lines as they become.
        if (IsHigh(Lines.E) && !staysEnabled)
        {
            EndCycle();
        }

        _levels = levels;
        _driven = driven;
        _pulledUp = pulledUp;
        if ((changed & Lines.Address) != 0)
        {
            timer.AddressChanges(changed & Lines.Address, staysEnabled);
        }

        if ((changed & Lines.Data) != 0)
        {
            timer.DataChanges();
        }

        if ((changed & Lines.Reset) != 0)
        {
            FollowReset();
        }

        if (IsHigh(Lines.E) && !staysEnabled)
        {
            BeginCycle();
        }

        CheckContention();
        Record();
    }

    private void BeginCycle()
    {
        timer.EnableRises();
        if (IsHigh(Lines.RW))
        {
            chips.BeginRead(Selected, IsHigh(Lines.RS));
        }
    }

    private void EndCycle()
    {
        timer.EnableFalls(isWrite: !IsHigh(Lines.RW));
        if (IsHigh(Lines.RW))
        {
            chips.EndRead();
            return;
        }

        int floating = Lines.Data & ~(_driven | _pulledUp);
        if (floating != 0 && Selected != Chips.None)
        {
            log.Add(
                PanelRule.FloatingData,
                $"A write latched {string.Join(", ", Lines.NamesOf(floating))}, which the host does not drive."
            );
        }

        chips.Write(Selected, IsHigh(Lines.RS), defects.ToModule(_charge));
    }

    private void FollowReset()
    {
        if (IsHigh(Lines.Reset))
        {
            timer.ResetRises();
        }
        else
        {
            timer.ResetFalls();
        }

        chips.SetReset(!IsHigh(Lines.Reset));
    }

    private void CheckContention()
    {
        bool isContended = (_driven & Lines.Data) != 0 && ChipDrives;
        if (isContended && !_isContended)
        {
            log.Add(
                PanelRule.Contention,
                $"The host drives {string.Join(", ", Lines.NamesOf(_driven & Lines.Data))} while a chip does. Make them inputs before E rises with R/W high."
            );
        }

        _isContended = isContended;
    }

    private int DataAtHost(bool chipDrives)
    {
        int floating = FloatingLevel switch
        {
            FloatingLevel.Low => 0,
            FloatingLevel.High => Lines.Data,
            _ => _charge,
        };
        int data = _pulledUp | floating;
        if (chipDrives)
        {
            data = defects.ToHost(chips.Output(Selected, IsHigh(Lines.RS)), data);
        }

        return defects.OnWires(((data & ~_driven) | (_levels & _driven)) & Lines.Data);
    }

    private void Record() =>
        Vcd?.Write(
            (_levels & ~Lines.Data) | DataAtHost(ChipDrives),
            floating: ChipDrives ? 0 : Lines.Data & ~(_driven | _pulledUp)
        );

    private bool IsHigh(int line) => (_levels & line) != 0;
}
