using Ks0108Gen.Assets.Fonts.Typefaces;
using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>Places accents and Arabic vowels in a font that does not say where they go: in the middle, and clear of the letter.</summary>
internal static class LooseMarks
{
    /// <summary>In ems.</summary>
    private const double Gap = 1.0 / 16;

    /// <summary>In ems. A mark whose middle is lower goes under its letter.</summary>
    private const double LowestAbove = 0.2;

    /// <summary>Not the marks of Hebrew and the Asian scripts, which fonts draw at their many right places.</summary>
    public static bool Includes(ShapedGlyph glyph) =>
        Characters.IsMark(glyph.CodePoint) && glyph.CodePoint is (>= 0x0300 and < 0x0370) or (>= 0x0600 and < 0x0700);

    public static void Place(GlyphStack stack, OutlineTypeface face)
    {
        if (!stack.Marks.Exists(Includes) || face.Design(stack.Base.Id) is not { IsEmpty: false } letter)
        {
            return;
        }

        double gap = Gap * face.Size;
        double top = letter.Y.Max();
        double bottom = letter.Y.Min();
        for (int i = 0; i < stack.Marks.Count; i++)
        {
            ShapedGlyph mark = stack.Marks[i];
            Outline design = face.Design(mark.Id);
            if (!Includes(mark) || design.IsEmpty)
            {
                continue;
            }

            double up;
            if (Middle(design.Y) > LowestAbove * face.Size)
            {
                up = top + gap - design.Y.Min();
                top = design.Y.Max() + up;
            }
            else
            {
                up = Math.Min(0, bottom - gap - design.Y.Max());
                bottom = design.Y.Min() + up;
            }

            stack.Marks[i] = mark with { X = ToUnits(Middle(letter.X) - Middle(design.X)), Y = ToUnits(up) };
        }

        int ToUnits(double dots) => Outline.Round(dots / face.DotsPerUnit);
    }

    private static double Middle(double[] coordinates) => (coordinates.Min() + coordinates.Max()) / 2;
}
