using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>
/// Writes and reads the chips' RAM, and remembers what it holds and where each chip's address stands.
/// Its callers count pages and lines from a page of their choice: see <see cref="CountFrom"/>.
/// </summary>
[method: MethodImpl(Inlining.ToSaveSpace)]
internal sealed class PanelMemory(IBus bus, ChipGrid grid) : IRunSink
{
    private const int LastColumn = ChipGrid.ChipSide - 1;

    private readonly InstructionWriter _instructions = new(bus);

    // The chips' own number for the callers' page 0.
    private int _firstPage;

    public ChipAddresses Addresses { get; } = new();

    /// <summary>What the chips' RAM holds.</summary>
    public byte[] Held { get; } = new byte[grid.FrameBytes];

    /// <summary>The start line that was last sent.</summary>
    public int StartLine { get; private set; }

    /// <summary>
    /// Gives the number 0 to another page, and sends nothing. After a scroll by whole pages, this lets everything
    /// else go on as if the start line had not moved.
    /// </summary>
    /// <param name="page">The page, by its present number.</param>
    /// <param name="room">Working room for a frame.</param>
    public void CountFrom(int page, byte[] room)
    {
        _firstPage = FrameRoll.WrapPage(_firstPage + page);
        StartLine = FrameRoll.WrapLine(StartLine - (page * PageByte.Rows));
        FrameRoll.Down(grid, Held, room, -page * PageByte.Rows);
        room.AsSpan().CopyTo(Held);
        for (int chip = 0; chip < grid.Count; chip++)
        {
            if (Addresses.PageOf(chip) != ChipAddresses.Unknown)
            {
                Addresses.MoveToPage(1 << chip, FrameRoll.WrapPage(Addresses.PageOf(chip) - page));
            }
        }
    }

    /// <summary>Goes back to the chips' own page numbers.</summary>
    public void CountAsChipsDo(byte[] room) => CountFrom(-_firstPage, room);

    public void SetStartLine(int line)
    {
        _instructions.SetStartLine(grid.AllChips, line + (_firstPage * PageByte.Rows));
        StartLine = line;
    }

    public void MoveToPage(int chips, int page) => SetPage(Addresses.MoveToPage(chips, page), page);

    public void Write(int movers, int chips, int column, ReadOnlySpan<byte> data)
    {
        int elsewhere = Addresses.MoveToColumn(movers, column);
        if (elsewhere != 0)
        {
            _instructions.SetColumn(elsewhere, column);
        }

        bus.WriteData((Chips)chips, data);
        Addresses.WroteUpTo(chips, column + data.Length);
        foreach (int chip in new ChipSet(chips))
        {
            data.CopyTo(Held.AsSpan(grid.RowOffset(chip, Addresses.PageOf(chip)) + column));
        }
    }

    /// <summary>Sends an animation's step with the bytes of <paramref name="wanted"/>, which may hold other drawing around the animation.</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    public void Replay(ReadOnlySpan<byte> step, ReadOnlySpan<byte> wanted)
    {
        var run = new StepReader(step);
        while (run.MoveNext())
        {
            MoveToPage(run.PageMovers, run.Page);

            // The other drawing may differ between chips that the step writes together.
            int writers = run.Chips;
            int movers = run.ColumnMovers;
            while (writers != 0)
            {
                int leader = ChipSet.Lowest(writers);
                int group = 1 << leader;
                ReadOnlySpan<byte> data = BytesOf(run, leader, wanted);
                foreach (int other in new ChipSet(writers & ~group))
                {
                    if (BytesOf(run, other, wanted).SequenceEqual(data))
                    {
                        group |= 1 << other;
                    }
                }

                Write(movers, group, run.Column, data);
                writers &= ~group;
                movers = 0;
            }
        }
    }

    public void Read(IReadableBus reader, Span<byte> ram)
    {
        Addresses.Forget();
        for (int chip = 0; chip < grid.Count; chip++)
        {
            for (int page = 0; page < ChipGrid.ChipPages; page++)
            {
                SetPage(1 << chip, page);
                ReadPage(reader, chip, ram.Slice(grid.RowOffset(chip, page), ChipGrid.ChipSide));
            }
        }
    }

    private ReadOnlySpan<byte> BytesOf(scoped in StepReader run, int chip, ReadOnlySpan<byte> wanted) =>
        wanted.Slice(grid.RowOffset(chip, run.Page) + run.Column, run.Data.Length);

    private void SetPage(int chips, int page) => _instructions.SetPage(chips, _firstPage + page);

    private void ReadPage(IReadableBus reader, int chip, Span<byte> row)
    {
        int selected = 1 << chip;
        _instructions.SetColumn(selected, 0);

        // A read returns what the one before it fetched, so the first is a dummy and the last fetches past the end.
        reader.ReadData((Chips)selected);
        for (int column = 0; column < row.Length; column++)
        {
            if (column == LastColumn && !Addresses.ColumnWraps)
            {
                _instructions.SetColumn(selected, 0);
            }

            row[column] = reader.ReadData((Chips)selected);
        }
    }
}
