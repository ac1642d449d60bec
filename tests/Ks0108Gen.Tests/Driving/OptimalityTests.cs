namespace Ks0108Gen.Tests;

/// <summary>Compares the planner with a breadth-first search over every sequence of cycles to two chips.</summary>
public class OptimalityTests
{
    private const int Pages = 3;
    private const int Columns = 6;
    private const int Addresses = (Pages + 1) * 8;

    // The window lies across the wrap: columns 61, 62, 63, 0, 1 and 2.
    private const int FirstColumn = 61;

    [Theory]
    [InlineData(true, 145, 5, 13.4)]
    [InlineData(false, 264, 3, 1.9)]
    public void ThePlannerIsNearTheOptimumOnSmallCases(
        bool broadcast,
        int optimalCases,
        int worstExcess,
        double percentExcess
    )
    {
        var random = new Random(1);
        var rig = new Rig(broadcast: broadcast);
        int[,] held = new int[2, Addresses];
        for (int address = 0; address < Addresses; address++)
        {
            held[0, address] = held[1, address] = address / 8 < Pages && address % 8 < Columns ? 0 : -1;
        }

        var results = new List<(long Planned, int Best)>();
        for (int i = 0; i < 300; i++)
        {
            (int, int)[] changes =
            [
                .. Enumerable
                    .Range(0, random.Next(1, 7))
                    .Select(_ => (random.Next(2), (random.Next(Pages) * 8) + random.Next(Columns)))
                    .Distinct(),
            ];
            foreach ((int chip, int address) in changes)
            {
                held[chip, address] = (held[chip, address] + random.Next(1, 3)) % 3;
                rig.Canvas.Draw(
                    new LcdBitmap(1, 8, [(byte)held[chip, address]]),
                    (chip * 64) + ((FirstColumn + (address % 8)) % 64),
                    address & ~7
                );
            }

            int best = Search(held, changes, AddressOf(rig, Chips.First), AddressOf(rig, Chips.Second), broadcast);
            results.Add((rig.Flush(), best));
        }

        // These are the figures in docs/performance.md.
        Assert.DoesNotContain(results, r => r.Planned < r.Best);
        Assert.Equal(
            (optimalCases, worstExcess, percentExcess),
            (
                results.Count(r => r.Planned == r.Best),
                (int)results.Max(r => r.Planned - r.Best),
                Math.Round((100.0 * results.Sum(r => r.Planned) / results.Sum(r => r.Best)) - 100, 1)
            )
        );
    }

    /// <summary>Where a chip stands after all the cycles so far, with places outside the window all alike.</summary>
    private static int AddressOf(Rig rig, Chips chip)
    {
        (int page, int column) = (0, 0);
        foreach ((_, bool isData, byte value) in rig.Bus.Writes.Where(write => (write.Chips & chip) != 0))
        {
            page = !isData && (value & 0xF8) == 0xB8 ? value & 7 : page;
            column =
                isData ? column + 1
                : (value & 0xC0) == 0x40 ? value & 63
                : column;
        }

        return (Math.Min(page, Pages) * 8) + Math.Min((column - FirstColumn) & 63, Columns);
    }

    /// <summary>A state is the two addresses (page × 8 + column) and the set of changes still to write.</summary>
    private static int Search(
        int[,] wanted,
        (int Chip, int Address)[] changes,
        int leftStart,
        int rightStart,
        bool broadcast
    )
    {
        int[,] bits = new int[2, Addresses];
        foreach ((int index, (int chip, int address)) in changes.Index())
        {
            bits[chip, address] = 1 << index;
        }

        bool[,,] seen = new bool[Addresses, Addresses, 1 << changes.Length];
        var queue = new Queue<(int Left, int Right, int Pending, int Cycles)>([
            (leftStart, rightStart, (1 << changes.Length) - 1, 0),
        ]);
        while (true)
        {
            (int left, int right, int pending, int cycles) = queue.Dequeue();
            for (int chips = 1; chips <= (broadcast ? 3 : 2); chips++)
            {
                (bool toLeft, bool toRight) = ((chips & 1) != 0, (chips & 2) != 0);
                if (
                    toLeft && toRight
                        ? wanted[0, left] >= 0 && wanted[0, left] == wanted[1, right]
                        : (toLeft ? wanted[0, left] : wanted[1, right]) >= 0
                )
                {
                    int rest = pending & ~(toLeft ? bits[0, left] : 0) & ~(toRight ? bits[1, right] : 0);
                    if (rest == 0)
                    {
                        return cycles + 1;
                    }

                    Visit(left + 1, right + 1, rest);
                }

                for (int page = 0; page < Pages; page++)
                {
                    Visit((page * 8) + (left % 8), (page * 8) + (right % 8), pending);
                }

                for (int column = 0; column < Columns; column++)
                {
                    Visit((left & ~7) + column, (right & ~7) + column, pending);
                }

                void Visit(int nextLeft, int nextRight, int rest)
                {
                    (nextLeft, nextRight) = (toLeft ? nextLeft : left, toRight ? nextRight : right);
                    if (!seen[nextLeft, nextRight, rest])
                    {
                        seen[nextLeft, nextRight, rest] = true;
                        queue.Enqueue((nextLeft, nextRight, rest, cycles + 1));
                    }
                }
            }
        }
    }
}
