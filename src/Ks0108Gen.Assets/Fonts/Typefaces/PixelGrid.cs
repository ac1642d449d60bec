using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Typefaces;

/// <summary>The grid of a pixel font that was saved as outlines.</summary>
/// <param name="Size">The font's own size, in pixels per em.</param>
/// <param name="Step">Font units from one line of the grid to the next. The em is not always a whole number of them.</param>
internal sealed record PixelGrid(int Size, double Step)
{
    private const int SmallestSize = 3;
    private const int LargestSize = 64;

    /// <summary>A pixel font may have a few glyphs that are not on its grid, such as its maker's logo.</summary>
    private const double LeastShareOnGrid = 0.9;

    /// <summary>In steps. Editors round to font units, and some draw pixels a little large so that they overlap.</summary>
    private const double Tolerance = 0.1;

    /// <summary>A step that divides the em exactly is preferred, but only if it fits this much better.</summary>
    private const double ExactTolerance = Tolerance / 4;

    /// <summary>In font units: what PostScript's fractions may add up to.</summary>
    private const double Noise = 0.5;

    /// <summary>The coarsest grid that nine in ten of the glyphs are drawn on, or null.</summary>
    public static PixelGrid? Find(IReadOnlyList<Outline> glyphs, int unitsPerEm)
    {
        List<Sides> blocky =
        [
            .. glyphs.Where(IsRectilinear).Select(glyph => new Sides(Offsets(glyph), Offsets(glyph.Transpose()))),
        ];
        double[] gaps = [.. blocky.SelectMany(sides => Gaps(sides.Upright).Concat(Gaps(sides.Level)))];
        for (int size = SmallestSize; size <= Math.Min(LargestSize, unitsPerEm); size++)
        {
            double exactStep = (double)unitsPerEm / size;
            double stepsInGaps = gaps.Sum(gap => (double)Outline.Round(gap / exactStep));
            double measuredStep = gaps.Sum() / Math.Max(1, stepsInGaps);
            if (Outline.Round(unitsPerEm / Math.Max(1, measuredStep)) != size)
            {
                continue;
            }

            if (Holds(exactStep, ExactTolerance))
            {
                return new PixelGrid(size, exactStep);
            }

            if (Holds(measuredStep, Tolerance))
            {
                return new PixelGrid(size, measuredStep);
            }
        }

        return null;

        bool Holds(double step, double tolerance) =>
            blocky.Count(sides => sides.AreOnGrid(step, tolerance)) >= LeastShareOnGrid * glyphs.Count;
    }

    /// <summary>The outline in pixels of the font's own size. Some editors centre pixels on the grid, half a step off.</summary>
    public Outline Snap(Outline design)
    {
        Outline outline = design.Scale(1 / Step);
        if (outline.IsEmpty || !IsRectilinear(design))
        {
            return outline;
        }

        return outline.Shift(ToGrid(outline.X.Min()), ToGrid(outline.Y.Min()));

        static double ToGrid(double value) => Outline.Round(value - Tolerance) - value;
    }

    private static bool IsRectilinear(Outline glyph)
    {
        IEnumerable<double> slants = glyph
            .Successors()
            .Select(
                (next, point) =>
                    Math.Min(Math.Abs(glyph.X[next] - glyph.X[point]), Math.Abs(glyph.Y[next] - glyph.Y[point]))
            );
        return glyph.Kinds.All(kind => kind == PointKind.OnCurve) && slants.All(slant => slant <= Noise);
    }

    /// <summary>Where the upright sides lie, from the leftmost. Points in the middle of a side need not be on the grid.</summary>
    private static double[] Offsets(Outline glyph)
    {
        int[] next = glyph.Successors();
        double least = glyph.X.Min();
        IEnumerable<double> sides = glyph.X.Where(
            (_, point) => Math.Abs(glyph.Y[next[point]] - glyph.Y[point]) > Noise
        );
        return [.. sides.Select(x => x - least).Distinct().OrderBy(offset => offset)];
    }

    private static IEnumerable<double> Gaps(double[] offsets) =>
        offsets.Skip(1).Zip(offsets, (next, previous) => next - previous);

    /// <summary>The offsets of a glyph's sides along both axes.</summary>
    private sealed record Sides(double[] Upright, double[] Level)
    {
        public bool AreOnGrid(double step, double tolerance) =>
            Upright
                .Concat(Level)
                .Select(offset => offset / step)
                .All(steps => Math.Abs(steps - Outline.Round(steps)) <= tolerance);
    }
}
