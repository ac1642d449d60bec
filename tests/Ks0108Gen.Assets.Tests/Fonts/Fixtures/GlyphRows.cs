using Ks0108Gen.Assets.Fonts;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>A glyph as the corpus writes it, and the measures by which two are compared. None of it uses the fitter's own.</summary>
internal sealed record GlyphRows(int Advance, int Left, int Top, string[] Rows)
{
    public const string LettersAndDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

    public static GlyphRows Of(Glyph glyph) => new(glyph.Advance, glyph.Left, glyph.Top, glyph.Rows().Split(' '));

    /// <summary>The lengths of the dark stretches in a line of dots.</summary>
    public static int[] Runs(string dots) =>
        [.. dots.Split('.', StringSplitOptions.RemoveEmptyEntries).Select(run => run.Length)];

    /// <summary>Intersection over union, at the best of three columns.</summary>
    public double Overlap(GlyphRows other)
    {
        HashSet<(int, int)> theirs = other.Dots();
        return Enumerable
            .Range(-1, 3)
            .Select(shift => (this with { Left = Left + shift }).Dots())
            .Max(ours => (double)ours.Intersect(theirs).Count() / ours.Union(theirs).Count());
    }

    /// <summary>Dark dots join at a corner too, clear ones only at a side.</summary>
    public (int Pieces, int Holes) Topology(int leastArea = 1)
    {
        HashSet<(int, int)> clear =
        [
            .. from x in Enumerable.Range(Left - 1, Rows.FirstOrDefault("").Length + 2)
            from y in Enumerable.Range(-Top - 1, Rows.Length + 2)
            select (x, y),
        ];
        clear.ExceptWith(Dots());
        return (
            Areas(Dots(), reach: 2).Count(area => area >= leastArea),
            Areas(clear, reach: 1).Count(area => area >= leastArea) - 1
        );
    }

    private static IEnumerable<int> Areas(HashSet<(int X, int Y)> dots, int reach)
    {
        (int X, int Y)[] steps =
        [
            .. from x in Enumerable.Range(-1, 3)
            from y in Enumerable.Range(-1, 3)
            where (x * x) + (y * y) <= reach
            select (x, y),
        ];
        foreach ((int X, int Y) start in dots.ToList().Where(dots.Remove))
        {
            List<(int X, int Y)> region = [start];
            for (int i = 0; i < region.Count; i++)
            {
                (int x, int y) = region[i];
                region.AddRange(steps.Select(step => (x + step.X, y + step.Y)).Where(dots.Remove));
            }

            yield return region.Count;
        }
    }

    private HashSet<(int X, int Y)> Dots() =>
        [
            .. Rows.SelectMany(
                (row, y) => row.Index().Where(dot => dot.Item == '#').Select(dot => (Left + dot.Index, y - Top))
            ),
        ];
}
