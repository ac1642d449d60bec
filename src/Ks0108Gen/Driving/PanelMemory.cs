using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>Writes and reads the chips' RAM, and remembers what it holds and where each chip's address stands.</summary>
internal sealed class PanelMemory(IBus bus, ChipGrid grid) : IRunSink
{
    private readonly InstructionWriter _instructions = new(bus);

    public ChipAddresses Addresses { get; } = new();

    /// <summary>The frame in the chips' RAM.</summary>
    public byte[] Held { get; } = new byte[grid.FrameBytes];

    public void MoveToPage(int chips, int page) => _instructions.SetPage(Addresses.MoveToPage(chips, page), page);

    public void Write(int movers, int chips, int column, ReadOnlySpan<byte> data)
    {
        if (Addresses.MoveToColumn(movers, column) is var elsewhere and not 0)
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
    public void Replay(ReadOnlySpan<byte> step, ReadOnlySpan<byte> wanted)
    {
        for (var run = new StepReader(step); run.MoveNext(); )
        {
            MoveToPage(run.PageMovers, run.Page);
            for (int rest = run.Chips, movers = run.ColumnMovers; rest != 0; movers = 0)
            {
                int leader = ColumnMask.First((ulong)rest);
                int group = 1 << leader;
                ReadOnlySpan<byte> data = wanted.Slice(grid.RowOffset(leader, run.Page) + run.Column, run.Data.Length);
                foreach (int other in new ChipSet(rest & ~group))
                {
                    group |= wanted[(grid.RowOffset(other, run.Page) + run.Column)..].StartsWith(data) ? 1 << other : 0;
                }

                Write(movers, group, run.Column, data);
                rest &= ~group;
            }
        }
    }

    public void Read(IReadableBus reader, Span<byte> frame)
    {
        Addresses.Forget();
        for (int chip = 0; chip < grid.Count; chip++)
        {
            for (int page = 0; page < 8; page++)
            {
                _instructions.SetPage(1 << chip, page);
                _instructions.SetColumn(1 << chip, 0);

                // A read returns what the one before it fetched, so the first is a dummy and the last fetches past the end.
                reader.ReadData((Chips)(1 << chip));
                Span<byte> row = frame.Slice(grid.RowOffset(chip, page), 64);
                for (int column = 0; column < 64; column++)
                {
                    if (column == 63 && !Addresses.ColumnWraps)
                    {
                        _instructions.SetColumn(1 << chip, 0);
                    }

                    row[column] = reader.ReadData((Chips)(1 << chip));
                }
            }
        }
    }
}
