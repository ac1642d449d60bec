using Ks0108Gen.Assets.Fonts.Converting;
using Ks0108Gen.Assets.Fonts.Typefaces;
using Ks0108Gen.Assets.Images;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>Turns a constant text into a picture, with its characters ordered, joined and placed as its script needs.</summary>
public static class ShapedText
{
    /// <summary>Gives one frame, with no mask.</summary>
    /// <exception cref="AssetException">The font, the text or the options cannot be used.</exception>
    public static ConvertedImage Convert(AssetFile font, string text, ShapedTextOptions options, CancellationToken ct)
    {
        ct.ThrowIfCancellationRequested();
        font.RejectPlaceholder("a font");
        FontLimits.CheckOptions(font, options.ForFont());
        TextLimits.Check(font, text, options);

        var warnings = new List<AssetProblem>();
        var guard = new FontGuard(font, howToOmitGlyph: "take it out of the text");
        DotPicture picture = guard.Run(() => Draw(font, text, options, warnings, ct));
        return new ConvertedImage([new DotFrame(picture, Mask: null, DelayMilliseconds: null)], warnings);
    }

    private static DotPicture Draw(
        AssetFile font,
        string text,
        ShapedTextOptions options,
        List<AssetProblem> warnings,
        CancellationToken ct
    )
    {
        var budget = new WorkBudget(font, ct);
        ITypeface face = OpenedFont.Open(font, options.ForFont(), warnings, ct).Face;
        var outlines = face as OutlineTypeface;
        FontRules rules = outlines is null ? FontRules.None : FontRules.Read(outlines.Tables, budget);
        var spelling = new Spelling(font, face.CodePoints, rules);

        List<Paragraph> paragraphs =
        [
            .. Paragraph.Split(text).Select(clusters => VisualOrder.Find(clusters, options.RightToLeft)),
        ];
        List<Run> runs = [.. paragraphs.SelectMany(paragraph => Run.Split(paragraph.Clusters, spelling))];
        MissingGlyph.Report(font, runs, warnings);

        ILineDrawer drawer;
        if (outlines is null)
        {
            drawer = new BitmapLineDrawer(face, budget);
        }
        else
        {
            IEnumerable<int> codePoints = runs.SelectMany(run => Characters.Of(run.Text));
            var watchdog = new Watchdog(font, TextLimits.MaxShapingMilliseconds, ct);
            var shaper = new Shaper(font, outlines, rules, codePoints, budget, watchdog);
            drawer = new OutlineLineDrawer(outlines, shaper, budget);
        }

        var wrapper = new LineWrapper(drawer, spelling, options.Width);
        var lines = new List<(DrawnLine, LineAlignment)>();
        foreach (Paragraph paragraph in paragraphs)
        {
            LineAlignment align = options.Align ?? (paragraph.RightToLeft ? LineAlignment.Right : LineAlignment.Left);
            lines.AddRange(wrapper.Wrap(paragraph).Select(line => (line, align)));
        }

        return TextPicture.Compose(font, face, lines, options);
    }
}
