using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>
/// Keeps a panel equal to a <see cref="Canvas"/> in few bus cycles. If the bus throws, the next update repaints everything.
/// It allocates nothing after construction, and is for one thread at a time.
/// </summary>
public class Display
{
    private readonly IBus _bus;
    private readonly ChipGrid _grid;
    private readonly InstructionWriter _instructions;
    private readonly PanelMemory _memory;
    private readonly RunPlanner _planner;
    private readonly RamMapping _mapping;
    private readonly AnimationPlayer _player = new();

    // False until an update has run to its end, and again while one is under way, so that an exception leaves it false.
    private bool _panelKnown;
    private bool _mayHoldGarbage = true;
    private bool _showsPlayerFrame;
    private int _sentStartLine;

    /// <summary>Sets up a display. Nothing is sent yet.</summary>
    /// <param name="bus">The way to the panel.</param>
    /// <param name="panel">Its size. If null, the bus's own, or else 128×64.</param>
    public Display(IBus bus, Panel? panel = null)
    {
        _bus = bus ?? throw new ArgumentNullException(nameof(bus));
        Panel = Panel.Behind(bus, panel) ?? new Panel();
        Canvas = new Canvas(Panel.Width, Panel.Height);
        _grid = ChipGrid.Holding(Panel.Width, Panel.Height);
        _instructions = new InstructionWriter(bus);
        _memory = new PanelMemory(bus, _grid);
        _planner = new RunPlanner(_grid, _memory.Addresses, _memory);
        _mapping = new RamMapping(_grid, Panel.MirroredChips);
    }

    /// <summary>The panel's size.</summary>
    public Panel Panel { get; }

    /// <summary>The picture that <see cref="Flush"/> sends.</summary>
    public Canvas Canvas { get; }

    /// <summary>Turns the picture by 180° from the next <see cref="Flush"/> on, for a module mounted upside down.</summary>
    public bool UpsideDown
    {
        get => _mapping.UpsideDown;
        set => _mapping.UpsideDown = value;
    }

    /// <summary>Whether to rely on the column going from 63 to 0; by default, true. Switch it off for a clone that does not wrap.</summary>
    public bool UseColumnWrap
    {
        get => _memory.Addresses.ColumnWraps;
        set
        {
            _memory.Addresses.ColumnWraps = value;
            _memory.Addresses.Forget();
        }
    }

    /// <summary>False after <see cref="TurnOff"/>.</summary>
    public bool IsOn { get; private set; } = true;

    /// <summary>The start line that <see cref="Scroll"/> and <see cref="SetStartLine"/> have arrived at.</summary>
    public StartLine StartLine => new(_mapping.StartLine);

    /// <summary>
    /// Brings the panel from any state to showing the canvas, which is blank at first. The panel stays off until its RAM is written.
    /// </summary>
    public void Initialize()
    {
        IsOn = true;
        _mayHoldGarbage = true;
        _mapping.StartLine = 0;
        Refresh();
    }

    /// <summary>Sends what differs between the canvas and the panel. The first call initialises the panel if nothing else has.</summary>
    public void Flush()
    {
        ReadOnlySpan<byte> wanted = _mapping.ToRam(Canvas.Surface.Dots);
        if (!PanelHolds(wanted))
        {
            Update(wanted, step: default);
        }
    }

    /// <summary>Sends every setting and every byte again, without turning the panel off. It mends a glitch with no flicker.</summary>
    public void Refresh()
    {
        _panelKnown = false;
        Flush();
    }

    /// <summary>
    /// Moves the canvas's picture up, or down if <paramref name="rows"/> is negative, and clears the rows uncovered.
    /// The next <see cref="Flush"/> moves the start line rather than sending the picture again.
    /// </summary>
    public void Scroll(int rows)
    {
        Canvas.Surface.ShiftUp(rows);
        _mapping.StartLine = (_mapping.StartLine + (UpsideDown ? -(rows % 64) : rows % 64)) & 63;
    }

    /// <summary>Rolls the picture at once: rows that leave a chip's top come back at its bottom. The canvas rolls with it.</summary>
    public void SetStartLine(StartLine line)
    {
        _mapping.ToRam(Canvas.Surface.Dots).CopyTo(_mapping.Ram);
        _mapping.StartLine = line.Value;
        _mapping.FromRam(Canvas.Surface.Dots, line.Value);
        Flush();
    }

    /// <summary>Shows the panel's RAM again.</summary>
    public void TurnOn() => Turn(on: true);

    /// <summary>Blanks the glass. RAM is kept, and <see cref="Flush"/> still writes it.</summary>
    public void TurnOff() => Turn(on: false);

    /// <summary>
    /// Puts a frame on the canvas, leaving what is around it, and sends the canvas.
    /// The frame after the one last shown needs no planning.
    /// </summary>
    public void Show(LcdAnimation animation, int frame)
    {
        animation.RequireFrame(frame);
        ReadOnlySpan<byte> step = _player.Seek(animation, frame);
        if (
            !step.IsEmpty
            && _showsPlayerFrame
            && SuitsStepsFor(AnimationPlayer.GridOf(animation))
            && PanelHolds(Canvas.Surface.Dots)
        )
        {
            _player.DrawOn(Canvas.Surface, animation);
            Update(Canvas.Surface.Dots, step);
        }
        else
        {
            _player.DrawOn(Canvas.Surface, animation);
            Flush();
        }

        _showsPlayerFrame = _mapping.IsIdentity;
    }

    /// <summary>Reads the picture that the panel's RAM holds, in the canvas's coordinates.</summary>
    /// <param name="picture">A canvas of the panel's size, to be overwritten.</param>
    /// <exception cref="InvalidOperationException">The bus is no <see cref="IReadableBus"/>.</exception>
    public void ReadBack(Canvas picture)
    {
        if (picture is null || picture.Width != Panel.Width || picture.Height != Panel.Height)
        {
            throw new ArgumentException("Give a canvas of the panel's size.", nameof(picture));
        }

        var reader =
            _bus as IReadableBus
            ?? throw new InvalidOperationException("This bus cannot read. Wire R/W and use an IReadableBus.");
        bool known = _panelKnown;
        _panelKnown = false;
        _memory.Read(reader, _mapping.Ram);
        _bus.EndUpdate();

        // RAM that is not as it was written has had a glitch, which the next flush mends.
        _panelKnown = known && _mapping.Ram.AsSpan().SequenceEqual(_memory.Held);
        _mapping.FromRam(picture.Surface.Dots, _sentStartLine);
    }

    private bool PanelHolds(ReadOnlySpan<byte> wanted) =>
        _panelKnown && _sentStartLine == _mapping.StartLine && wanted.SequenceEqual(_memory.Held);

    /// <summary>Whether steps that were planned for a grid, with broadcasts and the wrap, address this panel's RAM rightly.</summary>
    private bool SuitsStepsFor(ChipGrid planned) =>
        _mapping.IsIdentity
        && UseColumnWrap
        && planned.Count <= _grid.Count
        && (_grid.Count == 1 || _bus.CanBroadcast)
        && (planned.Across == _grid.Across || (planned.Count == planned.Across && planned.Across < _grid.Across));

    private void Update(ReadOnlySpan<byte> wanted, ReadOnlySpan<byte> step)
    {
        bool known = _panelKnown;
        _panelKnown = _showsPlayerFrame = false;
        if (!known)
        {
            _memory.Addresses.Forget();
            if (_mayHoldGarbage || !IsOn)
            {
                _instructions.SetDisplayOn(_grid.AllChips, false);
            }
        }

        if (!known || _sentStartLine != _mapping.StartLine)
        {
            _instructions.SetStartLine(_grid.AllChips, _mapping.StartLine);
            _sentStartLine = _mapping.StartLine;
        }

        if (step.IsEmpty)
        {
            _planner.Plan(wanted, known ? _memory.Held : default, _bus.CanBroadcast);
        }
        else
        {
            _memory.Replay(step, wanted);
        }

        if (!known && IsOn)
        {
            _instructions.SetDisplayOn(_grid.AllChips, true);
        }

        _bus.EndUpdate();
        _panelKnown = true;
        _mayHoldGarbage = false;
    }

    private void Turn(bool on)
    {
        IsOn = on;
        if (!_panelKnown)
        {
            Flush();
            return;
        }

        _panelKnown = false;
        _instructions.SetDisplayOn(_grid.AllChips, on);
        _bus.EndUpdate();
        _panelKnown = true;
    }
}
