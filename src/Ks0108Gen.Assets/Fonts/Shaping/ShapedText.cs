using Ks0108Gen.Assets.Fonts.Bitmaps;
using Ks0108Gen.Assets.Fonts.Typefaces;
using Ks0108Gen.Assets.Images;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>Turns a constant text into a picture, with its characters ordered, joined and placed as its script needs.</summary>
public static class ShapedText
{
    private const int MaxListed = 20;

    /// <summary>Gives one frame, with no mask.</summary>
    /// <exception cref="AssetException">The font, the text or the options cannot be used.</exception>
    public static ConvertedImage Convert(AssetFile font, string text, ShapedTextOptions options, CancellationToken ct)
    {
        ct.ThrowIfCancellationRequested();
        font.RejectPlaceholder("a font");
        var fontOptions = new FontOptions { Size = options.Size, Face = options.Face };
        FontLimits.CheckOptions(font, fontOptions);
        TextLimits.Check(font, text, options);
        try
        {
            var warnings = new List<AssetProblem>();
            var budget = new WorkBudget(font, ct);
            ITypeface face = Open(font, fontOptions, warnings, budget, ct);
            var spelling = new Spelling(face.CodePoints);
            List<Paragraph> paragraphs =
            [
                .. Paragraph.Split(text).Select(clusters => VisualOrder.Find(clusters, options.RightToLeft)),
            ];
            List<Run> runs = [.. paragraphs.SelectMany(paragraph => Run.Split(paragraph.Clusters, spelling))];
            ReportMissing(font, runs, warnings);

            IEnumerable<int> codePoints = runs.SelectMany(run => Characters.Of(run.Text)).Append('-');
            ILineDrawer drawer = face is OutlineTypeface outlines
                ? new OutlineLineDrawer(outlines, new Shaper(outlines, codePoints, budget), budget)
                : new BitmapLineDrawer(face, face.LineHeight);
            var wrapper = new LineWrapper(drawer, spelling, options.Width);
            var lines = new List<(DrawnLine, LineAlignment)>();
            foreach (Paragraph paragraph in paragraphs)
            {
                LineAlignment align = options.Align
                    ?? (paragraph.RightToLeft ? LineAlignment.Right : LineAlignment.Left);
                lines.AddRange(wrapper.Wrap(paragraph).Select(line => (line, align)));
            }

            DotPicture picture = TextPicture.Compose(font, face, lines, options);
            return new ConvertedImage([new DotFrame(picture, Mask: null, DelayMilliseconds: null)], warnings);
        }
        catch (InvalidDataException e)
        {
            throw font.Error(ProblemKind.UnusableFile, $"is damaged: {e.Message}. Download or export the font again.");
        }
        catch (Exception e) when (e is not (AssetException or OperationCanceledException))
        {
            throw font.Error(
                ProblemKind.UnusableFile,
                $"could not be used to shape this text ({e.GetType().Name}). Use another font."
            );
        }
    }

    private static ITypeface Open(
        AssetFile font,
        FontOptions options,
        List<AssetProblem> warnings,
        WorkBudget budget,
        CancellationToken ct
    )
    {
        font = Compression.Gunzip(font);
        return FontSignature.Detect(font) switch
        {
            FontFormat.Bdf => new BitmapTypeface(font, BdfReader.Read(font, ct), options),
            FontFormat.Pcf => new BitmapTypeface(font, PcfReader.Read(font), options),
            FontFormat.OpenType => new OutlineTypeface(font, options, warnings, budget),
            var other => throw font.Error(ProblemKind.UnusableFile, FontSignature.Refusal(other)),
        };
    }

    private static void ReportMissing(AssetFile font, List<Run> runs, List<AssetProblem> warnings)
    {
        List<int> missing = [.. Inked(runs.Where(run => run.IsMissing)).Distinct()];
        if (missing.Count == 0)
        {
            return;
        }

        string list = string.Join(", ", missing.Take(MaxListed).Select(CharacterSet.Describe));
        list += missing.Count > MaxListed ? $" and {missing.Count - MaxListed} more" : "";
        if (!Inked(runs.Where(run => !run.IsMissing)).Any())
        {
            throw font.Error(
                ProblemKind.NoCharacters,
                $"has none of the characters of this text: {list}. Use a font that has them."
            );
        }

        warnings.Add(
            font.Problem(
                ProblemKind.MissingCharacters,
                $"lacks characters of this text, which are drawn as boxes: {list}. Use a font that has them, or change the text."
            )
        );
    }

    private static IEnumerable<int> Inked(IEnumerable<Run> runs) =>
        runs.SelectMany(run => Characters.Of(run.Text))
            .Where(codePoint => !Characters.IsSpace(codePoint) && !Characters.IsInvisible(codePoint));
}
