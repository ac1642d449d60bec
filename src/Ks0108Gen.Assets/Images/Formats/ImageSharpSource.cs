using Ks0108Gen.Assets.Images.Decoding;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Metadata.Profiles.Exif;
using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Assets.Images.Formats;

/// <summary>A file that one of ImageSharp's decoders reads.</summary>
internal sealed class ImageSharpSource : ImageSource
{
    private readonly IImageDecoder _decoder;

    public ImageSharpSource(AssetFile file, string format, IImageDecoder decoder)
        : base(file, format)
    {
        _decoder = decoder;
        IImageInfo info = ((IImageInfoDetector)decoder).Identify(new Configuration(), new MemoryStream(file.Bytes), default);
        SetSize(info.Width, info.Height);
        Orientation = info.Metadata.ExifProfile?.GetValue(ExifTag.Orientation)?.Value is >= 1 and <= 8 and var value ? value : 1;
    }

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        using Image<Rgba32> image = _decoder.Decode<Rgba32>(new Configuration(), new MemoryStream(File.Bytes), ct);
        var raster = new Raster(Width, Height, hasAlpha: true);
        for (int i = 0; i < raster.Ink.Length; i++)
        {
            Rgba32 pixel = image[i % Width, i / Width];
            raster.Set(i, Raster.Luma(pixel.R, pixel.G, pixel.B), pixel.A);
        }

        yield return new RasterFrame(raster);
    }
}
