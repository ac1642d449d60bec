using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>
/// Keeps a panel equal to a <see cref="Canvas"/> in few bus cycles. If the bus throws, the next update repaints everything.
/// It allocates nothing after construction. It is for one thread at a time: a call that overlaps another throws
/// <see cref="InvalidOperationException"/> and changes nothing.
/// </summary>
public class Display
{
    private readonly IBus _bus;
    private readonly ChipGrid _grid;
    private readonly InstructionWriter _instructions;
    private readonly Orientation _orientation;
    private readonly FrameWriter _writer;
    private readonly AnimationPlayer _player = new();
    private readonly OverlapGuard _guard = new("display");

    // An update works from this copy of the canvas, so drawing by another thread cannot make our record of RAM wrong.
    private readonly byte[] _picture;
    private readonly byte[] _frame;

    // False until an update has run to its end, and again while one is under way, so that an exception leaves it false.
    private bool _panelKnown;
    private bool _mayHoldGarbage = true;
    private bool _showsPlayerFrame;

    // True when the panel may need an update even though the canvas equals its copy.
    private bool _mustCompareWithRam;
    private int _startLine;

    /// <summary>Sets up a display. Nothing is sent yet.</summary>
    /// <param name="bus">The way to the panel.</param>
    /// <param name="panel">Its size. If null, the bus's own, or else 128×64.</param>
    public Display(IBus bus, Panel? panel = null)
        : this(bus, panel, quarterTurn: null, halfTurn: false) { }

    private protected Display(IBus bus, Panel? panel, QuarterTurn? quarterTurn, bool halfTurn)
    {
        Panel = Panel.Behind(bus, panel);
        int width = quarterTurn is null ? Panel.Width : Panel.Height;
        int height = quarterTurn is null ? Panel.Height : Panel.Width;
        Canvas = new Canvas(new Surface(width, height));
        _bus = bus;
        _grid = ChipGrid.Holding(Panel.Width, Panel.Height);
        _instructions = new InstructionWriter(bus);
        _orientation = new Orientation(_grid, Panel.MirroredChips, quarterTurn, halfTurn);
        _writer = new FrameWriter(bus, _grid);
        _picture = new byte[_grid.FrameBytes];
        _frame = new byte[_grid.FrameBytes];
    }

    /// <summary>The panel's size.</summary>
    public Panel Panel { get; }

    /// <summary>The picture that <see cref="Flush"/> sends.</summary>
    public Canvas Canvas { get; }

    /// <summary>Turns the picture by 180° from the next <see cref="Flush"/> on, for a module mounted upside down.</summary>
    public bool UpsideDown
    {
        get => _orientation.UpsideDown;
        set
        {
            using OverlapGuard.Call call = _guard.Enter();
            _orientation.UpsideDown = value;
            _mustCompareWithRam = true;
        }
    }

    /// <summary>Whether to rely on the column going from 63 to 0; by default, true. Switch it off for a clone that does not wrap.</summary>
    public bool UseColumnWrap
    {
        get => _writer.ColumnWraps;
        set
        {
            using OverlapGuard.Call call = _guard.Enter();
            _writer.ColumnWraps = value;
        }
    }

    /// <summary>
    /// Whether <see cref="Flush"/> moves the chips' start line when a redrawn picture has scrolled; by default, true.
    /// Switch it off if a fixed header flickers on a slow bus.
    /// </summary>
    public bool FindScrolling { get; set; } = true;

    /// <summary>False after <see cref="TurnOff"/>.</summary>
    public bool IsOn { get; private set; } = true;

    /// <summary>The start line that <see cref="Scroll"/> and <see cref="SetStartLine"/> have arrived at. Found scrolling is not counted.</summary>
    public StartLine StartLine => new(_startLine);

    private bool IsUpToDate
    {
        [MethodImpl(Inlining.ToSaveSpace)]
        get => _panelKnown && !_mustCompareWithRam && Canvas.Surface.Dots.SequenceEqual(_picture);
    }

    /// <summary>Whether RAM simply holds the picture, as an animation's steps expect.</summary>
    private bool HoldsPictureAsDrawn => _orientation.IsIdentity && _startLine == 0 && _writer.IsOnGrid;

    /// <summary>
    /// Brings the panel from any state to showing the canvas, which is blank at first. The panel stays off until its RAM is written.
    /// </summary>
    public void Initialize()
    {
        using OverlapGuard.Call call = _guard.Enter();
        IsOn = true;
        _mayHoldGarbage = true;
        _panelKnown = false;
        _startLine = 0;
        _writer.Reset();
        SendCanvas(FindScrolling);
    }

    /// <summary>Sends what differs between the canvas and the panel. The first call initialises the panel if nothing else has.</summary>
    public void Flush()
    {
        // An unchanged frame only reads, so it is spared the cost of taking the guard.
        if (!_guard.IsBusy && IsUpToDate)
        {
            return;
        }

        using OverlapGuard.Call call = _guard.Enter();
        SendCanvas(FindScrolling);
    }

    /// <summary>Sends every setting and every byte again, without turning the panel off. It fixes a glitch with no flicker.</summary>
    public void Refresh()
    {
        using OverlapGuard.Call call = _guard.Enter();
        _panelKnown = false;
        SendCanvas(FindScrolling);
    }

    /// <summary>
    /// Moves the canvas's picture up, or down if <paramref name="rows"/> is negative, and clears the rows uncovered.
    /// Unless the picture is in portrait, the next <see cref="Flush"/> moves the start line rather than sending it again.
    /// </summary>
    public void Scroll(int rows)
    {
        using OverlapGuard.Call call = _guard.Enter();
        Canvas.Surface.ShiftUp(rows);
        if (!_orientation.IsPortrait)
        {
            int lines = FrameRoll.WrapLine(rows);
            _startLine = FrameRoll.WrapLine(_orientation.IsHalfTurned ? _startLine - lines : _startLine + lines);
            _mustCompareWithRam = true;
        }
    }

    /// <summary>Rolls the picture at once: rows that leave a chip's top come back at its bottom. The canvas rolls with it.</summary>
    public void SetStartLine(StartLine line)
    {
        using OverlapGuard.Call call = _guard.Enter();

        // The picture's copy serves as working room. The update below takes a new one.
        _mustCompareWithRam = true;
        _orientation.ToFrame(Canvas.Surface.Dots, _frame);
        FrameRoll.Down(_grid, _frame, _picture, _startLine - line.Value);
        _orientation.ToPicture(_picture, Canvas.Surface.Dots);
        _startLine = line.Value;
        SendCanvas(FindScrolling);
    }

    /// <summary>Shows the panel's RAM again.</summary>
    public void TurnOn() => Turn(on: true);

    /// <summary>Blanks the glass. RAM is kept, and <see cref="Flush"/> still writes it.</summary>
    public void TurnOff() => Turn(on: false);

    /// <summary>
    /// Puts a frame on the canvas, whatever the origin and the clip, and sends the canvas. What is around the frame stays.
    /// The frame after the one last shown needs no planning.
    /// </summary>
    public void Show(LcdAnimation animation, int frame)
    {
        animation.RequireFrame(frame);
        using OverlapGuard.Call call = _guard.Enter();
        ReadOnlySpan<byte> step = _player.Seek(animation, frame);
        bool showsFrameBefore = _showsPlayerFrame && _panelKnown && _writer.Holds(Canvas.Surface.Dots);
        _player.DrawOn(Canvas.Surface, animation);
        if (showsFrameBefore && !step.IsEmpty && SuitsStepsFor(AnimationPlayer.GridOf(animation)))
        {
            Replay(step);
        }
        else
        {
            // The steps that follow were planned for the page grid, so this frame goes there.
            SendCanvas(mayScroll: false);
        }

        _showsPlayerFrame = HoldsPictureAsDrawn;
    }

    /// <summary>Reads the picture that the panel's RAM holds, in the canvas's coordinates.</summary>
    /// <param name="picture">A canvas of the size of <see cref="Canvas"/>, to be overwritten.</param>
    /// <exception cref="InvalidOperationException">The bus is no <see cref="IReadableBus"/>.</exception>
    public void ReadBack(Canvas picture)
    {
        if (picture is null || picture.Width != Canvas.Width || picture.Height != Canvas.Height)
        {
            throw new ArgumentException("Give a canvas of the size of the display's Canvas.", nameof(picture));
        }

        if (_bus is not IReadableBus reader)
        {
            throw new InvalidOperationException("This bus cannot read. Wire R/W and use an IReadableBus.");
        }

        using OverlapGuard.Call call = _guard.Enter();
        bool wasKnown = _panelKnown;
        _panelKnown = false;
        bool isAsWritten = _writer.Read(reader, _frame);
        _bus.EndUpdate();

        // RAM that is not as it was written has had a glitch, which the next flush fixes.
        _panelKnown = wasKnown && isAsWritten;
        _orientation.ToPicture(_frame, picture.Surface.Dots);
    }

    /// <summary>Whether steps that were planned for a grid, with broadcasts and the wrap, address this panel's RAM rightly.</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    private bool SuitsStepsFor(ChipGrid planned)
    {
        bool isOneShorterRow = planned.Count == planned.Across && planned.Across < _grid.Across;
        bool numbersChipsAlike = planned.Count <= _grid.Count && (planned.Across == _grid.Across || isOneShorterRow);
        bool canShareCycles = _grid.Count == 1 || _bus.CanBroadcast;
        return HoldsPictureAsDrawn && UseColumnWrap && numbersChipsAlike && canShareCycles;
    }

    private void SendCanvas(bool mayScroll)
    {
        Canvas.Surface.Dots.CopyTo(_picture);
        _orientation.ToFrame(_picture, _frame);
        _mustCompareWithRam = false;
        if (_panelKnown && _writer.Shows(_frame, _startLine))
        {
            return;
        }

        bool isRepaint = !_panelKnown;
        BeginUpdate();
        if (isRepaint && (_mayHoldGarbage || !IsOn))
        {
            _instructions.SetDisplayOn(_grid.AllChips, false);
        }

        _writer.Write(_frame, _startLine, isRepaint, mayScroll);
        if (isRepaint && IsOn)
        {
            _instructions.SetDisplayOn(_grid.AllChips, true);
        }

        EndUpdate();
    }

    [MethodImpl(Inlining.ToSaveSpace)]
    private void Replay(ReadOnlySpan<byte> step)
    {
        Canvas.Surface.Dots.CopyTo(_picture);
        BeginUpdate();
        _writer.Replay(step, _picture);
        EndUpdate();

        // Should another thread have drawn meanwhile, the step has missed it. The next flush then looks at all of RAM.
        _mustCompareWithRam = !_writer.Holds(_picture);
    }

    private void BeginUpdate()
    {
        _panelKnown = false;
        _showsPlayerFrame = false;
    }

    private void EndUpdate()
    {
        _bus.EndUpdate();
        _panelKnown = true;
        _mayHoldGarbage = false;
    }

    private void Turn(bool on)
    {
        using OverlapGuard.Call call = _guard.Enter();
        IsOn = on;
        if (!_panelKnown)
        {
            SendCanvas(FindScrolling);
            return;
        }

        _panelKnown = false;
        _instructions.SetDisplayOn(_grid.AllChips, on);
        EndUpdate();
    }
}
