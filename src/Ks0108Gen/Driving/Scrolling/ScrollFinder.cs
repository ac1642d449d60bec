using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>
/// Chooses the offset of each update: how many rows its start line lies past the one that the user has asked for.
/// An offset of whole pages is "on the grid". Later updates cost the same there as with no offset.
/// To know what other offsets save or lose, it counts what a plain driver would send, whose offset is always 0.
/// </summary>
internal sealed class ScrollFinder
{
    // A return to the grid is taken early if it costs under this share of its usual price, as when the whole screen changes.
    private const int BargainDivisor = 8;

    // A chip may stand elsewhere than the plain driver's after a return. That costs a page and a column, once.
    private const int ReturnCyclesPerChip = 2;

    private readonly IBus _bus;
    private readonly ChipGrid _grid;
    private readonly PanelMemory _memory;
    private readonly ScrollSearch _search;
    private readonly ScrollBudget _budget;
    private readonly ChipAddresses _trialAddresses = new();
    private readonly RunPlanner _counter;
    private readonly byte[] _trial;
    private readonly byte[] _backOnGrid;

    private readonly byte[] _plainHeld;
    private int _plainLine;
    private int _plainCycles;

    [MethodImpl(Inlining.ToSaveSpace)]
    public ScrollFinder(IBus bus, ChipGrid grid, PanelMemory memory)
    {
        _bus = bus;
        _grid = grid;
        _memory = memory;
        _search = new ScrollSearch(bus, grid);
        _budget = new ScrollBudget(grid);
        _counter = new RunPlanner(grid, _trialAddresses, sink: null);
        _trial = new byte[grid.FrameBytes];
        _backOnGrid = new byte[grid.FrameBytes];
        _plainHeld = new byte[grid.FrameBytes];
    }

    /// <summary>Where the plain driver's chips stand.</summary>
    public ChipAddresses PlainAddresses { get; } = new();

    /// <summary>The offset of the last update, from the nearest line of the grid: -3 to 4.</summary>
    public int OffGrid { get; private set; }

    private int StartLineCycles => _bus.CanBroadcast ? 1 : _grid.Count;

    /// <summary>The whole number of pages that is nearest to an offset.</summary>
    public static int NearestPage(int offset) => PageByte.PageOf(offset + (PageByte.Rows / 2) - 1);

    /// <summary>Chooses the offset for a frame. Unless it and <see cref="OffGrid"/> are both 0, <see cref="Settle"/> must follow.</summary>
    /// <param name="frame">The frame to show.</param>
    /// <param name="line">The start line that the user has asked for.</param>
    /// <param name="isRepaint">Whether every byte will be sent.</param>
    /// <param name="mayScroll">If false, the update returns to the grid, or stays there.</param>
    public int Choose(byte[] frame, int line, bool isRepaint, bool mayScroll)
    {
        int best = mayScroll && !isRepaint ? _search.BestOffset(frame, _memory.Held, line, OffGrid) : OffGrid;
        if (best == 0 && OffGrid == 0)
        {
            return 0;
        }

        CountPlainUpdate(frame, line, isRepaint);
        if (!mayScroll)
        {
            return 0;
        }

        int staying = OffGrid == 0 ? _plainCycles : CountUpdate(frame, line + OffGrid, isRepaint);
        if (best != OffGrid && IsWorthMoving(frame, line, best, staying))
        {
            return best;
        }

        return OffGrid != 0 && IsWorthStaying(frame, line, isRepaint, staying) ? OffGrid : 0;
    }

    /// <summary>Notes the update that is being sent.</summary>
    /// <param name="offset">Its offset.</param>
    /// <param name="cycles">Its cycles, apart from the start line's.</param>
    /// <param name="sendsStartLine">Whether it sends the start line.</param>
    [MethodImpl(Inlining.ToSaveSpace)]
    public void Settle(int offset, int cycles, bool sendsStartLine)
    {
        OffGrid = offset - (NearestPage(offset) * PageByte.Rows);
        if (sendsStartLine)
        {
            cycles += StartLineCycles;
        }

        _budget.Settle(SavingOf(offset, cycles), isOnGrid: OffGrid == 0);
    }

    /// <summary>Goes to the grid for nothing, because the panel is about to be set up anew.</summary>
    public void Reset()
    {
        OffGrid = 0;
        _budget.Settle(saving: 0, isOnGrid: true);
    }

    private static bool IsOnGrid(int offset) => PageByte.RowOf(offset) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SavingOf(int offset, int cycles)
    {
        int addressCycles = IsOnGrid(offset) ? ReturnCyclesPerChip * _grid.Count : 0;
        return _plainCycles - cycles - addressCycles;
    }

    [MethodImpl(Inlining.ToSaveSpace)]
    private bool IsWorthMoving(byte[] frame, int line, int offset, int staying)
    {
        int moving = CountUpdate(frame, line + offset, isRepaint: false);
        if (!ScrollSearch.IsClearSaving(staying, moving))
        {
            return false;
        }

        int saving = SavingOf(offset, moving);
        if (IsOnGrid(offset))
        {
            return saving >= 0 || _budget.CanPay(saving, wayBack: 0);
        }

        return _budget.IsWorthBeingOffGrid(saving, CountWayBack(frame, line, offset));
    }

    [MethodImpl(Inlining.ToSaveSpace)]
    private bool IsWorthStaying(byte[] frame, int line, bool isRepaint, int staying)
    {
        int saving = SavingOf(OffGrid, staying);
        int wayBack = CountWayBack(frame, line, OffGrid);

        // A repaint must not disturb a sound picture, so it moves only if the account has run out.
        if (isRepaint)
        {
            return _budget.CanPay(saving, wayBack);
        }

        int returning = CountUpdate(frame, line, isRepaint: false);
        bool isBargain = returning - staying <= wayBack / BargainDivisor;
        return !isBargain && _budget.IsWorthBeingOffGrid(saving, wayBack);
    }

    [MethodImpl(Inlining.ToSaveSpace)]
    private void CountPlainUpdate(byte[] frame, int line, bool isRepaint)
    {
        // On the grid, the panel holds what the plain driver's would.
        if (OffGrid == 0)
        {
            _memory.Held.AsSpan().CopyTo(_plainHeld);
            _plainLine = _memory.StartLine;
        }

        FrameRoll.Down(_grid, frame, _trial, line);
        _trialAddresses.CopyFrom(PlainAddresses);
        _plainCycles = Count(_trial, isRepaint ? null : _plainHeld, movesStartLine: line != _plainLine);
        PlainAddresses.CopyFrom(_trialAddresses);
        _trial.AsSpan().CopyTo(_plainHeld);
        _plainLine = line;
    }

    // It has three callers, and a copy in each would add to every native program.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int CountUpdate(byte[] frame, int startLine, bool isRepaint)
    {
        FrameRoll.Down(_grid, frame, _trial, startLine);
        _trialAddresses.CopyFrom(_memory.Addresses);
        bool movesStartLine = FrameRoll.WrapLine(startLine) != _memory.StartLine;
        return Count(_trial, isRepaint ? null : _memory.Held, movesStartLine);
    }

    /// <summary>The cycles to show the same frame on the nearest line of the grid, once it is shown at an offset.</summary>
    private int CountWayBack(byte[] frame, int line, int offset)
    {
        FrameRoll.Down(_grid, frame, _trial, line + offset);
        FrameRoll.Down(_grid, frame, _backOnGrid, line + (NearestPage(offset) * PageByte.Rows));
        _trialAddresses.Forget();
        return Count(_backOnGrid, _trial, movesStartLine: true);
    }

    private int Count(byte[] wanted, byte[]? held, bool movesStartLine)
    {
        int cycles = _counter.Plan(wanted, held, _bus.CanBroadcast);
        return movesStartLine || held is null ? cycles + StartLineCycles : cycles;
    }
}
