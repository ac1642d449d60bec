namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>How many separate pieces of ink a glyph has, and how many holes. Dots that meet at a corner are joined.</summary>
internal readonly record struct Topology(int Pieces, int Holes)
{
    /// <summary>Counts the regions of at least <paramref name="leastArea"/> dots.</summary>
    public static Topology Of(DotPicture ink, int leastArea, WorkBudget budget)
    {
        // A clear border makes all that surrounds the glyph one region, the first to be found.
        (int width, int height) = (ink.Width + 2, ink.Height + 2);
        budget.Spend(10 * width * height);
        var seen = new DotPicture(width, height);
        var pending = new Stack<(int X, int Y)>();
        (int pieces, int holes) = (0, 0);
        for (int start = 0; start < width * height; start++)
        {
            bool dark = IsDark(start % width, start / width);
            int area = 0;
            for (Visit(start % width, start / width, dark); pending.Count > 0; area++)
            {
                (int x, int y) = pending.Pop();
                for (int neighbour = dark ? 0 : 1; neighbour < 9; neighbour += dark ? 1 : 2)
                {
                    Visit(x + (neighbour % 3) - 1, y + (neighbour / 3) - 1, dark);
                }
            }

            pieces += area >= leastArea && dark ? 1 : 0;
            holes += area >= leastArea && !dark && start > 0 ? 1 : 0;
        }

        return new Topology(pieces, holes);

        bool IsDark(int x, int y) => ink.IsDark(x - 1, y - 1);

        void Visit(int x, int y, bool dark)
        {
            if (x >= 0 && y >= 0 && x < width && y < height && !seen[x, y] && IsDark(x, y) == dark)
            {
                seen[x, y] = true;
                pending.Push((x, y));
            }
        }
    }

    public int DistanceTo(Topology other) => Math.Abs(Pieces - other.Pieces) + Math.Abs(Holes - other.Holes);
}
