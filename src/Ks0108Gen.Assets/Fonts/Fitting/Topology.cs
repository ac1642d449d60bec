namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>How many separate pieces of ink a glyph has, and how many holes. Dots that meet at a corner are joined.</summary>
internal readonly record struct Topology(int Pieces, int Holes)
{
    private const int StepsPerDot = 10;

    private enum Cell : byte
    {
        Done,
        Clear,
        Dark,
    }

    /// <summary>Counts the regions of at least <paramref name="leastArea"/> dots.</summary>
    public static Topology Of(DotPicture ink, int leastArea, WorkBudget budget)
    {
        budget.Spend(StepsPerDot * (ink.Width + 2) * (ink.Height + 2));
        Cell[] cells = Frame(ink, out int stride);
        int[] sides = [-stride, -1, 1, stride];
        int[] sidesAndCorners = [.. sides, -stride - 1, -stride + 1, stride - 1, stride + 1];
        var pending = new Stack<int>();

        int topLeft = stride + 1;
        Fill(cells, topLeft, sides, pending);
        int pieces = 0;
        int holes = 0;
        for (int start = topLeft; start < cells.Length; start++)
        {
            if (cells[start] == Cell.Dark)
            {
                int area = Fill(cells, start, sidesAndCorners, pending);
                pieces += area >= leastArea ? 1 : 0;
            }
            else if (cells[start] == Cell.Clear)
            {
                int area = Fill(cells, start, sides, pending);
                holes += area >= leastArea ? 1 : 0;
            }
        }

        return new Topology(pieces, holes);
    }

    public int DistanceTo(Topology other) => Math.Abs(Pieces - other.Pieces) + Math.Abs(Holes - other.Holes);

    /// <summary>The dots in two borders. The inner one is clear, so that all around the glyph is one region. The outer one stops a fill.</summary>
    private static Cell[] Frame(DotPicture ink, out int stride)
    {
        const int Margin = 2;
        stride = ink.Width + (2 * Margin);
        var cells = new Cell[stride * (ink.Height + (2 * Margin))];
        for (int y = -1; y <= ink.Height; y++)
        {
            for (int x = -1; x <= ink.Width; x++)
            {
                cells[((y + Margin) * stride) + x + Margin] = ink.IsDark(x, y) ? Cell.Dark : Cell.Clear;
            }
        }

        return cells;
    }

    /// <summary>Marks a region as done, and gives its area.</summary>
    private static int Fill(Cell[] cells, int start, int[] neighbours, Stack<int> pending)
    {
        Cell kind = cells[start];
        cells[start] = Cell.Done;
        pending.Push(start);
        int area = 0;
        while (pending.Count > 0)
        {
            int at = pending.Pop();
            area++;
            foreach (int step in neighbours)
            {
                if (cells[at + step] == kind)
                {
                    cells[at + step] = Cell.Done;
                    pending.Push(at + step);
                }
            }
        }

        return area;
    }
}
