using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Formats;
using Ks0108Gen.Assets.Images.Formats.Bmp;
using Ks0108Gen.Assets.Images.Formats.CArrays;
using Ks0108Gen.Assets.Images.Formats.Gif;
using Ks0108Gen.Assets.Images.Formats.Jpeg;
using Ks0108Gen.Assets.Images.Formats.Png;
using Ks0108Gen.Assets.Images.Formats.Webp;
using Ks0108Gen.Assets.Images.Svg;

namespace Ks0108Gen.Assets.Images.Converting;

/// <summary>Chooses a reader by a file's content. Its name is never looked at.</summary>
internal static class ImageFormats
{
    // Room for a licence in a comment above an XBM's definitions.
    private const int TextSniffBytes = 64 * 1024;

    public static bool Recognises(AssetFile file)
    {
        bool isFontTable = IsCSource(file.ReadText(TextSniffBytes)) && CArraySource.IsFontTable(file);
        return Choose(file, layout: null) is not null && !isFontTable;
    }

    public static ImageSource Open(AssetFile file, ImageOptions options)
    {
        if (Choose(file, options.ArrayLayout) is { } open)
        {
            return ImageSource.Guard(file, open);
        }

        file.RejectPlaceholder("an image");
        throw file.Error(
            ProblemKind.UnusableFile,
            ForeignFormats.Describe(file)
                ?? "is not an image in a format that is read. Save it as PNG, SVG, BMP, GIF, JPEG, WebP, TGA, PBM, PGM, PPM, XBM or a C array."
        );
    }

    private static Func<ImageSource>? Choose(AssetFile file, ArrayOrder? layout)
    {
        ReadOnlySpan<byte> bytes = file.Bytes;
        return bytes switch
        {
            _ when bytes.StartsWith(PngSource.Signature) => () => new PngSource(file),
            _ when JpegSource.Matches(bytes) => () => new JpegSource(file),
            _ when bytes.StartsWith("GIF8"u8) => () => new GifSource(file),
            _ when BmpSource.Matches(bytes) => () => new BmpSource(file),
            _ when WebpSource.Matches(bytes) => () => new WebpSource(file),
            _ when TgaSource.Matches(bytes) => () => new TgaSource(file),
            _ when SvgSource.Matches(file) => () => SvgSource.Open(file),
            _ => ChooseText(file, layout),
        };
    }

    private static Func<ImageSource>? ChooseText(AssetFile file, ArrayOrder? layout)
    {
        string start = file.ReadText(TextSniffBytes);
        if (PnmSource.Matches(start))
        {
            return () => new PnmSource(file);
        }

        return IsCSource(start) ? () => new CArraySource(file, layout) : null;
    }

    /// <summary>A web page that shows an XBM holds its text too.</summary>
    private static bool IsCSource(string start) => start.TrimStart() is not ['<', ..] && CArray.Matches(start);
}
