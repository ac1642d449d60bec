using BenchmarkDotNet.Attributes;
using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.Formats.Png;
using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Benchmarks;

/// <summary>What one image adds to a build.</summary>
public class ImageBenchmarks
{
    private AssetFile _drawing;
    private AssetFile _photo;

    [GlobalSetup(Target = nameof(Drawing))]
    public void DrawRings() =>
        _drawing = Encode(1024, 512, new PngEncoder(), (x, y) =>
            (int)double.Hypot(x - 512, y - 256) % 64 < 2 ? 0 : 255
        );

    [GlobalSetup(Target = nameof(JpegOf48Megapixels))]
    public void DrawPhoto() => _photo = Encode(8000, 6000, new JpegEncoder(), (x, y) => (x / 40) + ((x ^ y) % 32));

    /// <summary>The plain style includes the check for a lost picture.</summary>
    [Benchmark]
    [Arguments(StyleMethod.Plain)]
    [Arguments(StyleMethod.Icon)]
    [Arguments(StyleMethod.LineArt)]
    [Arguments(StyleMethod.Photo)]
    public ConvertedImage Drawing(StyleMethod style) =>
        ImageConverter.ConvertStill(_drawing, new() { Width = 128, Style = style }, default);

    [Benchmark]
    public ConvertedImage JpegOf48Megapixels() => ImageConverter.ConvertStill(_photo, new() { Width = 128 }, default);

    private static AssetFile Encode(int width, int height, IImageEncoder encoder, Func<int, int, int> luma)
    {
        using var image = new Image<Rgb24>(width, height);
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                byte level = (byte)luma(x, y);
                image[x, y] = new Rgb24(level, level, level);
            }
        }

        using var file = new MemoryStream();
        image.Save(file, encoder);
        return new AssetFile("picture", file.ToArray());
    }
}
