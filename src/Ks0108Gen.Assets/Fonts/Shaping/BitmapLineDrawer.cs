using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>Draws lines in a font that has one finished glyph for each character, and no rules for shaping.</summary>
/// <param name="face">The font.</param>
/// <param name="budget">Pays for the work.</param>
internal sealed class BitmapLineDrawer(ITypeface face, WorkBudget budget) : ILineDrawer
{
    private const int StepsPerDot = 10;

    private readonly Dictionary<int, Glyph> _glyphs = [];

    public DrawnLine Draw(IReadOnlyList<Run> runs)
    {
        var pieces = new List<PlacedDots>();
        int pen = 0;
        foreach (List<Glyph> stack in runs.SelectMany(Stacks))
        {
            Glyph letter = stack[0];
            List<PlacedDots> placed = [letter.At(pen, 0)];
            foreach (Glyph mark in stack.Skip(1))
            {
                placed.Add(PlaceMark(mark, letter, pen, placed));
            }

            pieces.AddRange(placed);
            pen += letter.Advance;
        }

        return new DrawnLine(pieces, pen);
    }

    /// <summary>Fonts draw a mark either for the cell of its letter, or for the pen after it.</summary>
    private PlacedDots PlaceMark(Glyph mark, Glyph letter, int pen, List<PlacedDots> placed)
    {
        bool reachesBack = mark.Advance == 0 && (2 * mark.Left) + mark.Ink.Width <= 0;
        int x = pen;
        if (reachesBack)
        {
            x += letter.Advance;
        }
        else if (mark.Advance > 0)
        {
            x += (letter.Advance - mark.Advance) / 2;
        }

        // A mark above makes room for a tall letter, or for another mark.
        PlacedDots dots = mark.At(x, 0);
        bool isAbove = 2 * dots.Bottom() > letter.Top;
        budget.Spend((long)StepsPerDot * placed.Count * dots.Dots.Width * dots.Dots.Height);
        if (!isAbove || !placed.Exists(other => dots.Overlaps(other)))
        {
            return dots;
        }

        return dots.Move(0, placed.Max(other => other.Top) + 1 - dots.Bottom());
    }

    /// <summary>Each letter of a run with its marks, from left to right.</summary>
    private List<List<Glyph>> Stacks(Run run)
    {
        var stacks = new List<List<Glyph>>();
        foreach (int codePoint in Characters.Of(run.Text).Where(codePoint => !Characters.IsJoinControl(codePoint)))
        {
            if (stacks.Count == 0 || !Characters.IsMark(codePoint))
            {
                stacks.Add([]);
            }

            int mirror = Characters.Mirror(codePoint);
            stacks[^1].Add(GlyphFor(run.RightToLeft && face.CodePoints.Contains(mirror) ? mirror : codePoint));
        }

        if (run.RightToLeft)
        {
            stacks.Reverse();
        }

        return stacks;
    }

    private Glyph GlyphFor(int codePoint)
    {
        if (!_glyphs.TryGetValue(codePoint, out Glyph? glyph))
        {
            glyph = face.CodePoints.Contains(codePoint)
                ? face.Draw(codePoint)
                : MissingGlyph.For(codePoint, size: Math.Min(face.LineHeight, FontLimits.MaxSide));
            _glyphs[codePoint] = glyph;
        }

        return glyph;
    }
}
