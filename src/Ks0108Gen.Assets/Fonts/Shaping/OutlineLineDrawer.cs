using Ks0108Gen.Assets.Fonts.Typefaces;
using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>Draws lines in an outline font: SixLabors.Fonts chooses and places the glyphs, and our hinter draws them.</summary>
internal sealed class OutlineLineDrawer(OutlineTypeface face, Shaper shaper, WorkBudget budget) : ILineDrawer
{
    /// <summary>The pixels per em at which glyphs show whether their designs touch.</summary>
    private const double ReferenceSize = 64;

    /// <summary>In ems. The widest ligatures are whole phrases.</summary>
    private const int MaxReferenceReach = 16;

    private readonly double _zoom = Math.Max(1, ReferenceSize / face.Size);
    private readonly Dictionary<int, FittedGlyph> _glyphs = [];

    public DrawnLine Draw(IReadOnlyList<Run> runs)
    {
        var line = new LineFit(_zoom, budget);
        double pen = 0;
        foreach (Run run in runs)
        {
            if (run.IsMissing)
            {
                Glyph box = MissingGlyph.For(char.ConvertToUtf32(run.Text, 0), face.Size);
                line.AddBase(new DesignedPlace(FittedGlyph.WithoutDesign(box), pen, 0));
                pen += box.Advance;
                continue;
            }

            foreach (GlyphStack stack in shaper.Shape(run))
            {
                DesignedPlace letter = Place(stack.Base, pen, 0);
                line.AddBase(letter);
                stack.Marks.ForEach(mark => line.AddMark(Place(mark, letter.X, letter.Y)));
                pen += stack.Base.Advance * face.DotsPerUnit;
            }
        }

        return line.Finish(pen);
    }

    private DesignedPlace Place(ShapedGlyph glyph, double x, double y) =>
        new(Fit(glyph), x + (glyph.X * face.DotsPerUnit), y + (glyph.Y * face.DotsPerUnit));

    private FittedGlyph Fit(ShapedGlyph shaped)
    {
        if (_glyphs.TryGetValue(shaped.Id, out FittedGlyph? known))
        {
            return known;
        }

        Glyph glyph = face.DrawGlyph(shaped.Id, shaped.CodePoint);
        Outline design = face.Design(shaped.Id);
        bool hasUsualSize = design.X.Concat(design.Y).All(value => Math.Abs(value) <= MaxReferenceReach * face.Size);
        FittedGlyph fitted = FittedGlyph.WithoutDesign(glyph) with { DesignedAdvance = design.Advance };
        if (glyph.Ink.Width > 0 && !design.IsEmpty && hasUsualSize)
        {
            Glyph enlarged = GlyphInk.Scan(shaped.CodePoint, design.Scale(_zoom), DropoutControl.Plain, budget);
            fitted = fitted with { Enlarged = enlarged, DesignedMiddle = (design.X.Min() + design.X.Max()) / 2 };
        }

        _glyphs[shaped.Id] = fitted;
        return fitted;
    }
}
