using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Gif;

/// <summary>Turns the colour indices of one GIF frame into pixels.</summary>
internal sealed record GifPixels(Palette Palette, int? Transparent, bool Interlaced)
{
    private static readonly (int First, int Step)[] Sequential = [(0, 1)];
    private static readonly (int First, int Step)[] FourPasses = [(0, 8), (4, 8), (2, 4), (1, 2)];

    public Raster Decode(int width, int height, LzwReader indices, CancellationToken ct)
    {
        var raster = new Raster(width, height, hasAlpha: Transparent is not null);
        int transparent = Transparent ?? -1;
        foreach ((int first, int step) in Interlaced ? FourPasses : Sequential)
        {
            for (int y = first; y < height; y += step)
            {
                ct.ThrowIfCancellationRequested();
                for (int x = 0; x < width; x++)
                {
                    int index = indices.Next();
                    if (index != transparent)
                    {
                        raster.Set((y * width) + x, Palette[index]);
                    }
                }
            }
        }

        return raster;
    }
}
