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

            // In the order of reading, a mark comes after its base.
            var stacks = new List<List<DesignedPlace>>();
            var places = new List<(DesignedPlace Place, bool IsMark)>();
            foreach (ShapedGlyph glyph in shaper.Shape(run))
            {
                var place = new DesignedPlace(Fit(glyph), pen + ToDots(glyph.Right), ToDots(glyph.Up));
                places.Add((place, IsMark: glyph.Advance == 0));
                pen += ToDots(glyph.Advance);
            }

            if (run.RightToLeft)
            {
                places.Reverse();
            }

            foreach ((DesignedPlace place, bool isMark) in places)
            {
                if (!isMark || stacks.Count == 0)
                {
                    stacks.Add([]);
                }

                stacks[^1].Add(place);
            }

            if (run.RightToLeft)
            {
                stacks.Reverse();
            }

            foreach (List<DesignedPlace> stack in stacks)
            {
                line.AddBase(stack[0]);
                foreach (DesignedPlace mark in stack.Skip(1))
                {
                    line.AddMark(mark);
                }
            }
        }

        return line.Finish(pen);
    }

    private double ToDots(int units) => units * face.DotsPerUnit;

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
