using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Fonts.Converting;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;
using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Tool;

/// <summary>The file to preview, and the kind of asset that its content makes it.</summary>
internal sealed class PreviewSource
{
    private readonly string _path;
    private readonly AssetFile _first;
    private readonly CancellationToken _cancellation;

    public PreviewSource(string path, bool still, CancellationToken cancellation)
    {
        _path = path;
        _cancellation = cancellation;
        Files = InputFiles.Require(path, cancellation);
        _first = AssetFile.Read(Files[0], path);
        Kind =
            AssetPath.IsSeries(path) ? AssetKinds.Animation
            : !ImageConverter.IsImage(_first) && (FontConverter.IsFont(_first) || HasFontName(path)) ? AssetKinds.Font
            : !still && ImageConverter.IsAnimated(_first) ? AssetKinds.Animation
            : AssetKinds.Bitmap;
    }

    public IReadOnlyList<string> Files { get; }

    public AssetKinds Kind { get; }

    public Rendition Render(AttributeValues values, string? text) =>
        Kind switch
        {
            AssetKinds.Font => Rendition.OfFont(
                FontTable.Build(_first, FontOptions.From(values.Options), _cancellation),
                text
            ),
            AssetKinds.Animation => Rendition.OfAnimation(
                _path,
                Files,
                AnimationOptions.From(values.Options),
                _cancellation
            ),
            _ => Rendition.OfBitmap(_first, ImageOptions.From(values.Options), _cancellation),
        };

    /// <summary>An image with every dither, or a font at those sizes near the given one that suit it.</summary>
    public IReadOnlyList<(string Label, AttributeValues Values, Rendition Rendition)> Compare(
        AttributeValues values,
        string? text
    )
    {
        if (Kind != AssetKinds.Font)
        {
            return
            [
                .. Enum.GetValues<Dither>().Select(dither => Variant(dither.ToString(), values.With("Dither", dither))),
            ];
        }

        List<(string, AttributeValues, Rendition Rendition)> variants = [];
        foreach (
            int size in FontOptions.From(values.Options).Size is { } given
                ? [given - 2, given - 1, given, given + 1, given + 2]
                : (int[])[8, 10, 12, 14, 16]
        )
        {
            try
            {
                variants.Add(Variant($"Size {size}", values.With("Size", size)));
            }
            catch (AssetException e) when (e.Problem.Kind == ProblemKind.BadOption)
            {
                // A bitmap font has only its own size. Any other bad option is met again below.
            }
        }

        variants.RemoveAll(variant =>
            variant.Rendition.Warnings.Any(warning => warning.Kind == ProblemKind.SizeOffGrid)
        );
        return variants.Count > 0 ? variants : [Variant("Its own size", values)];

        (string, AttributeValues, Rendition) Variant(string label, AttributeValues changed) =>
            (label, changed, Render(changed, text));
    }

    /// <summary>Only decides which converter explains a file that neither recognises.</summary>
    private static bool HasFontName(string path) =>
        Path.GetExtension(path).ToUpperInvariant()
            is ".BDF"
                or ".PCF"
                or ".GZ"
                or ".TTF"
                or ".OTF"
                or ".TTC"
                or ".WOFF";
}
