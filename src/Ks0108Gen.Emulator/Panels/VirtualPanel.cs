using System.Numerics;

namespace Ks0108Gen.Emulator;

/// <summary>
/// A panel in memory. It powers up as after a reset: off, with noise in its RAM and its address registers.
/// What a real panel cannot do throws <see cref="PanelRuleException"/>.
/// </summary>
public sealed class VirtualPanel : IReadableBus
{
    private readonly VirtualChip[] _chips;

    /// <summary>Powers up a panel.</summary>
    /// <param name="panel">Its size; 128×64 if null.</param>
    /// <param name="seed">Chooses the noise that it holds.</param>
    public VirtualPanel(Panel? panel = null, int seed = 1)
    {
        Panel = panel ?? new Panel();
        MirroredChips = Panel.MirroredChips;
        _chips = new VirtualChip[Panel.ChipCount];
        for (int i = 0; i < _chips.Length; i++)
        {
            _chips[i] = new VirtualChip((seed * Datasheet.MaxChips) + i);
        }
    }

    /// <summary>Raised when the driver says that an update is complete.</summary>
    public event EventHandler? Updated;

    /// <summary>The panel's size.</summary>
    public Panel Panel { get; }

    /// <summary>False models encoded selects, which cannot reach two chips at once.</summary>
    public bool CanBroadcast { get; init; } = true;

    /// <summary>False models chips whose column does not wrap from 63 to 0.</summary>
    public bool ColumnWraps
    {
        get => _chips[0].ColumnWraps;
        init => Array.ForEach(_chips, chip => chip.ColumnWraps = value);
    }

    /// <summary>The bus cycles so far: instructions, data and reads. A cycle to several chips counts once.</summary>
    public long Cycles { get; internal set; }

    /// <summary>Whether the reset line is held low. Only status reads work while it is.</summary>
    public bool IsInReset
    {
        get;
        set
        {
            field = value;
            if (value)
            {
                Array.ForEach(_chips, chip => chip.Reset());
            }
        }
    }

    /// <summary>The chips that are mirrored on the glass, which a fault can make other than the driver believes.</summary>
    internal Chips MirroredChips { get; set; }

    /// <summary>Pulses the reset line: the display goes off, the start line to 0, and RAM, page and column become noise.</summary>
    public void Reset()
    {
        IsInReset = true;
        IsInReset = false;
    }

    /// <inheritdoc/>
    public void WriteInstructions(Chips chips, ReadOnlySpan<byte> instructions) =>
        Write(chips, instructions, isData: false);

    /// <inheritdoc/>
    public void WriteData(Chips chips, ReadOnlySpan<byte> data) => Write(chips, data, isData: true);

    /// <inheritdoc/>
    public void EndUpdate() => Updated?.Invoke(this, EventArgs.Empty);

    /// <inheritdoc/>
    public ChipStatus ReadStatus(Chips chip)
    {
        VirtualChip selected = SelectForRead(chip);
        Cycles++;
        return new ChipStatus(selected.Status(isBusy: false, IsInReset));
    }

    /// <inheritdoc/>
    public byte ReadData(Chips chip)
    {
        VirtualChip selected = SelectForRead(chip);
        RequireOutOfReset();
        Cycles++;
        return selected.Read();
    }

    /// <summary>Whether the glass shows a dark dot here. A chip that is off shows none, nor does a place off the panel.</summary>
    public bool GetPixel(int x, int y)
    {
        if (!Contains(x, y))
        {
            return false;
        }

        (int chip, int column, int row) = Locate(x, y);
        return _chips[chip].Shows(column, row);
    }

    /// <summary>What the glass shows now.</summary>
    public Screenshot Capture() => new(Panel.Width, Panel.Height, GetPixel);

    /// <summary>Saves what the glass shows as a PNG that looks like an LCD.</summary>
    public void SavePng(string path) => Capture().SavePng(path);

    internal VirtualChip Chip(int index) => _chips[index];

    internal bool Contains(int x, int y) => x >= 0 && x < Panel.Width && y >= 0 && y < Panel.Height;

    /// <summary>The chip behind a place on the glass, and the place within it.</summary>
    internal (int Chip, int Column, int Row) Locate(int x, int y)
    {
        int chipsAcross = Panel.Width / Datasheet.Columns;
        int chip = (y / Datasheet.Rows * chipsAcross) + (x / Datasheet.Columns);
        int column = x % Datasheet.Columns;
        if (((int)MirroredChips & (1 << chip)) != 0)
        {
            column = Datasheet.Columns - 1 - column;
        }

        return (chip, column, y % Datasheet.Rows);
    }

    private void Write(Chips chips, ReadOnlySpan<byte> bytes, bool isData)
    {
        RequireOnPanel(chips);
        RequireOutOfReset();
        if (!CanBroadcast && !BitOperations.IsPow2((int)chips))
        {
            throw new PanelRuleException(
                $"A write selects several chips ({chips}), which this wiring cannot do. Write to one chip at a time."
            );
        }

        foreach (byte value in bytes)
        {
            if (!isData && !Datasheet.IsInstruction(value))
            {
                throw new PanelRuleException(Datasheet.NotAnInstruction(value));
            }

            Cycles++;
            foreach (int index in new ChipIndices(chips))
            {
                VirtualChip chip = _chips[index];
                if (isData)
                {
                    chip.Write(value);
                }
                else
                {
                    chip.Execute(value);
                }
            }
        }
    }

    private VirtualChip SelectForRead(Chips chip)
    {
        RequireOnPanel(chip);
        if (!BitOperations.IsPow2((int)chip))
        {
            throw new PanelRuleException(
                $"A read selects several chips ({chip}), which is bus contention. Read from one chip at a time."
            );
        }

        return _chips[BitOperations.TrailingZeroCount((int)chip)];
    }

    private void RequireOnPanel(Chips chips)
    {
        if (chips == Chips.None)
        {
            throw new PanelRuleException("A cycle selects no chip, so it would be lost. Name a chip.");
        }

        if ((chips & ~Panel.AllChips) != 0)
        {
            throw new PanelRuleException(
                $"A cycle selects {chips & ~Panel.AllChips}, which a {Panel.Width}×{Panel.Height} panel does not have. Create the VirtualPanel with the right Panel."
            );
        }
    }

    private void RequireOutOfReset()
    {
        if (IsInReset)
        {
            throw new PanelRuleException(
                "The panel is in reset, where only status reads work. Release the reset line first."
            );
        }
    }
}
