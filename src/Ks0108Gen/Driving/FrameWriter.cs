using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>Brings the chips' RAM and start line to showing a frame, at the start line that a <see cref="ScrollFinder"/> chooses.</summary>
internal sealed class FrameWriter
{
    private readonly IBus _bus;
    private readonly ChipGrid _grid;
    private readonly PanelMemory _memory;
    private readonly ScrollFinder _finder;
    private readonly ChipAddresses _plannedAddresses = new();
    private readonly RunPlanner _planner;
    private readonly byte[] _wanted;
    private readonly byte[] _room;

    [MethodImpl(Inlining.ToSaveSpace)]
    public FrameWriter(IBus bus, ChipGrid grid)
    {
        _bus = bus;
        _grid = grid;
        _memory = new PanelMemory(bus, grid);
        _finder = new ScrollFinder(bus, grid, _memory);
        _planner = new RunPlanner(grid, _plannedAddresses, _memory);
        _wanted = new byte[grid.FrameBytes];
        _room = new byte[grid.FrameBytes];
    }

    public bool ColumnWraps
    {
        get => _memory.Addresses.ColumnWraps;
        set
        {
            _memory.Addresses.ColumnWraps = value;
            ForgetAddresses();
        }
    }

    /// <summary>Whether the start line is a whole number of pages from the one that the user has asked for.</summary>
    public bool IsOnGrid => _finder.OffGrid == 0;

    /// <summary>Drops the offset that scrolling has led to. A repaint must follow.</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    public void Reset()
    {
        _finder.Reset();
        _memory.CountAsChipsDo(_room);
    }

    /// <summary>Whether RAM is equal to a frame, whatever the start line.</summary>
    public bool Holds(ReadOnlySpan<byte> frame) => frame.SequenceEqual(_memory.Held);

    /// <summary>Whether <see cref="Write"/> has nothing to send.</summary>
    public bool Shows(byte[] frame, int line)
    {
        int startLine = FrameRoll.WrapLine(line + _finder.OffGrid);
        if (startLine != _memory.StartLine)
        {
            return false;
        }

        FrameRoll.Down(_grid, frame, _wanted, startLine);
        return Holds(_wanted);
    }

    /// <inheritdoc cref="ScrollFinder.Choose" path="/param"/>
    public void Write(byte[] frame, int line, bool isRepaint, bool mayScroll)
    {
        if (isRepaint)
        {
            ForgetAddresses();
        }

        int offset = _finder.Choose(frame, line, isRepaint, mayScroll);
        int startLine = FrameRoll.WrapLine(line + offset);
        FrameRoll.Down(_grid, frame, _wanted, startLine);
        if (offset == 0 && IsOnGrid)
        {
            // Planned from the plain driver's addresses, this is its very plan, so there is nothing to keep account of.
            _plannedAddresses.CopyFrom(_finder.PlainAddresses);
            WriteStartLineFirst(startLine, isRepaint);
            _finder.PlainAddresses.CopyFrom(_plannedAddresses);
            return;
        }

        _plannedAddresses.CopyFrom(_memory.Addresses);
        bool sendsStartLine = isRepaint || startLine != _memory.StartLine;
        bool keepsOffset = offset == _finder.OffGrid;
        int cycles =
            isRepaint || keepsOffset ? WriteStartLineFirst(startLine, isRepaint) : WriteFixedRowsFirst(startLine);
        _finder.Settle(offset, cycles, sendsStartLine);
        _memory.CountFrom(ScrollFinder.NearestPage(offset), _room);
    }

    /// <inheritdoc cref="PanelMemory.Replay"/>
    [MethodImpl(Inlining.ToSaveSpace)]
    public void Replay(ReadOnlySpan<byte> step, ReadOnlySpan<byte> wanted)
    {
        _memory.Replay(step, wanted);
        _finder.PlainAddresses.CopyFrom(_memory.Addresses);
    }

    /// <summary>Reads the frame that the panel shows.</summary>
    /// <returns>Whether RAM is as it was written.</returns>
    public bool Read(IReadableBus reader, byte[] frame)
    {
        ForgetAddresses();
        _memory.Read(reader, _room);
        FrameRoll.Down(_grid, _room, frame, -_memory.StartLine);
        return Holds(_room);
    }

    private void ForgetAddresses()
    {
        _memory.Addresses.Forget();
        _finder.PlainAddresses.CopyFrom(_memory.Addresses);
    }

    /// <returns>The cycles, apart from the start line's.</returns>
    private int WriteStartLineFirst(int startLine, bool isRepaint)
    {
        if (isRepaint || startLine != _memory.StartLine)
        {
            _memory.SetStartLine(startLine);
        }

        return _planner.Plan(_wanted, isRepaint ? default : _memory.Held, _bus.CanBroadcast);
    }

    /// <summary>Writes the new place of a fixed header before the start line moves, so that it stays on the glass.</summary>
    /// <returns>The cycles, apart from the start line's.</returns>
    [MethodImpl(Inlining.ToSaveSpace)]
    private int WriteFixedRowsFirst(int startLine)
    {
        int rowsDown = FrameRoll.WrapLine(startLine - _memory.StartLine);
        FrameRoll.Down(_grid, _memory.Held, _room, rowsDown);
        ulong fixedLines = FixedRows.Find(_grid, _room, _wanted);
        int newPlace = FixedRows.PagesOf(fixedLines);
        int oldPlace = FixedRows.PagesOf(ColumnMask.From(fixedLines, rowsDown));

        // A page that belongs to both places spoils the header until the start line moves, so it goes last.
        int cycles = WritePages(newPlace & ~oldPlace);
        cycles += WritePages(newPlace & oldPlace);
        _memory.SetStartLine(startLine);
        return cycles + WritePages(~newPlace);
    }

    private int WritePages(int pages) => _planner.Plan(_wanted, _memory.Held, _bus.CanBroadcast, pages);
}
