using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Typefaces;

/// <summary>The grid of a pixel font that was saved as outlines.</summary>
/// <param name="Size">The font's own size, in pixels per em.</param>
/// <param name="Step">Font units from one line of the grid to the next. The em is not always a whole number of them.</param>
internal sealed record PixelGrid(int Size, double Step)
{
    private const int LargestSize = 64;

    /// <summary>In steps. Editors round to font units, and some draw pixels a little large so that they overlap.</summary>
    private const double Tolerance = 0.1;

    /// <summary>In font units: what PostScript's fractions may add up to.</summary>
    private const double Noise = 0.5;

    /// <summary>The coarsest grid that nine in ten of the glyphs are drawn on, or null.</summary>
    public static PixelGrid? Find(IReadOnlyList<Outline> glyphs, int unitsPerEm)
    {
        double[][][] blocky =
        [
            .. glyphs.Where(IsRectilinear).Select(glyph => new[] { Offsets(glyph), Offsets(glyph.Transpose()) }),
        ];
        double[] gaps =
        [
            .. blocky
                .SelectMany(axes => axes)
                .SelectMany(offsets => offsets.Skip(1).Zip(offsets, (next, previous) => next - previous)),
        ];
        for (int size = 3; size <= Math.Min(LargestSize, unitsPerEm); size++)
        {
            double guess = (double)unitsPerEm / size;
            double refined = gaps.Sum() / Math.Max(1, gaps.Sum(gap => (double)Outline.Round(gap / guess)));
            if (
                Outline.Round(unitsPerEm / Math.Max(1, refined)) == size
                && (
                    Holds(guess, Tolerance / 4) ? guess
                    : Holds(refined, Tolerance) ? refined
                    : 0
                )
                    is > 0
                        and double step
            )
            {
                return new PixelGrid(size, step);
            }
        }

        return null;

        bool Holds(double step, double tolerance) =>
            0.9 * glyphs.Count
            <= blocky.Count(axes =>
                axes.All(offsets =>
                    offsets.All(offset => Math.Abs((offset / step) - Outline.Round(offset / step)) <= tolerance)
                )
            );
    }

    /// <summary>The outline in pixels of the font's own size. Some editors centre pixels on the grid, half a step off.</summary>
    public Outline Snap(Outline design)
    {
        Outline outline = design.Scale(1 / Step);
        return outline.IsEmpty || !IsRectilinear(design)
            ? outline
            : outline.Shift(ToGrid(outline.X.Min()), ToGrid(outline.Y.Min()));

        static double ToGrid(double value) => Outline.Round(value - Tolerance) - value;
    }

    private static bool IsRectilinear(Outline glyph) =>
        glyph.Kinds.All(kind => kind == PointKind.OnCurve)
        && glyph
            .Successors()
            .Select(
                (next, point) =>
                    Math.Min(Math.Abs(glyph.X[next] - glyph.X[point]), Math.Abs(glyph.Y[next] - glyph.Y[point]))
            )
            .All(slant => slant <= Noise);

    /// <summary>Where the upright sides lie, from the leftmost. Points in the middle of a side need not be on the grid.</summary>
    private static double[] Offsets(Outline glyph)
    {
        int[] next = glyph.Successors();
        double least = glyph.X.Min();
        return
        [
            .. glyph
                .X.Where((_, point) => Math.Abs(glyph.Y[next[point]] - glyph.Y[point]) > Noise)
                .Select(x => x - least)
                .Distinct()
                .OrderBy(offset => offset),
        ];
    }
}
