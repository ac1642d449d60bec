using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Formats;
using Ks0108Gen.Assets.Images.Formats.Bmp;
using Ks0108Gen.Assets.Images.Formats.Gif;
using Ks0108Gen.Assets.Images.Formats.Jpeg;
using Ks0108Gen.Assets.Images.Formats.Png;
using Ks0108Gen.Assets.Images.Formats.Webp;
using Ks0108Gen.Assets.Images.Formats.Xbm;
using Ks0108Gen.Assets.Images.Svg;

namespace Ks0108Gen.Assets.Images.Converting;

/// <summary>Chooses a reader by a file's content. Its name is never looked at.</summary>
internal static class ImageFormats
{
    // Room for a licence in a comment above an XBM's definitions.
    private const int TextSniffBytes = 64 * 1024;

    public static bool Recognises(AssetFile file) => Choose(file) is not null;

    public static ImageSource Open(AssetFile file)
    {
        if (Choose(file) is { } open)
        {
            return ImageSource.Guard(file, open);
        }

        file.RejectPlaceholder("an image");
        throw file.Error(
            ProblemKind.UnusableFile,
            ForeignFormats.Describe(file)
                ?? "is not an image in a format that is read. Save it as PNG, SVG, BMP, GIF, JPEG, WebP, TGA, PBM, PGM, PPM or XBM."
        );
    }

    private static Func<ImageSource>? Choose(AssetFile file)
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
            _ => ChooseText(file),
        };
    }

    private static Func<ImageSource>? ChooseText(AssetFile file)
    {
        string start = file.ReadText(TextSniffBytes);
        if (PnmSource.Matches(start))
        {
            return () => new PnmSource(file);
        }

        // A web page that shows an XBM holds its text too.
        return start.TrimStart() is not ['<', ..] && XbmSource.Matches(start) ? () => new XbmSource(file) : null;
    }
}
