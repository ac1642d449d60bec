using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Fonts;

namespace Ks0108Gen.Tool;

/// <summary>One way to convert the file, with its result.</summary>
internal sealed record Variant(string Label, AttributeValues Values, Rendition Rendition);

/// <summary>The variants that --compare shows.</summary>
internal static class Comparison
{
    private const int SizesOnEachSide = 2;

    private static readonly int[] UsualSizes = [8, 10, 12, 14, 16];

    /// <summary>For an image, a row of dithers and a row of styles. For a font, a row of sizes.</summary>
    public static List<Variant>[] Rows(PreviewSource source, AttributeValues values)
    {
        if (!source.IsImage)
        {
            return [Sizes(source, values)];
        }

        // The dithers come first, and a bad option of the user's own is reported from there.
        AttributeValues plain = values.Without("Style");
        List<Variant> dithers =
        [
            .. Enum.GetValues<Dither>().Select(dither => Render(source, $"{dither}", plain.With("Dither", dither))),
        ];
        IEnumerable<ImageStyle> styles = Enum.GetValues<ImageStyle>().Where(style => style != ImageStyle.Plain);
        AttributeValues undithered = values.Without("Dither");
        return [dithers, Allowed(source, styles.Select(style => ($"{style}", undithered.With("Style", style))))];
    }

    private static List<Variant> Sizes(PreviewSource source, AttributeValues values)
    {
        int? given = FontOptions.From(values.Options).Size;
        IEnumerable<int> sizes = given is null
            ? UsualSizes
            : Enumerable.Range(given.Value - SizesOnEachSide, (2 * SizesOnEachSide) + 1);
        List<Variant> variants = Allowed(source, sizes.Select(size => ($"Size {size}", values.With("Size", size))));
        variants.RemoveAll(variant =>
            variant.Rendition.Warnings.Any(warning => warning.Kind == ProblemKind.SizeOffGrid)
        );

        // A bitmap font has only its own size. Any other bad option is met again here.
        return variants.Count > 0 ? variants : [Render(source, "Its own size", values)];
    }

    private static List<Variant> Allowed(
        PreviewSource source,
        IEnumerable<(string Label, AttributeValues Values)> candidates
    )
    {
        List<Variant> variants = [];
        foreach ((string label, AttributeValues values) in candidates)
        {
            try
            {
                variants.Add(Render(source, label, values));
            }
            catch (AssetException e) when (e.Problem.Kind == ProblemKind.BadOption)
            {
                // This variant does not suit the file or the other options.
            }
        }

        return variants;
    }

    private static Variant Render(PreviewSource source, string label, AttributeValues values) =>
        new(label, values, source.Render(values));
}
