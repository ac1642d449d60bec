using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Bmp;

/// <summary>The run-length coding of 4-bit and 8-bit bitmaps. Pixels that it jumps over stay transparent.</summary>
internal static class BmpRuns
{
    private const int EndOfRow = 0;
    private const int EndOfBitmap = 1;
    private const int Jump = 2;

    public static Raster Decode(
        ImageSource source,
        ByteReader data,
        int depth,
        Palette palette,
        bool topDown,
        CancellationToken ct
    )
    {
        var raster = new Raster(source.Width, source.Height, hasAlpha: true);
        (int x, int row) = (0, 0);
        while (row < raster.Height && !(row == raster.Height - 1 && x >= raster.Width))
        {
            ct.ThrowIfCancellationRequested();
            switch (data.Byte(), data.Byte())
            {
                case (0, EndOfRow):
                    (x, row) = (0, row + 1);
                    break;
                case (0, EndOfBitmap):
                    return raster;
                case (0, Jump):
                    (x, row) = (Math.Min(x + data.Byte(), raster.Width), row + data.Byte());
                    break;
                case (0, var count):
                    Put(data.Take((PackedRow.ByteCount(count, depth) + 1) & ~1).Offset, count, period: count);
                    break;
                case (var count, _):
                    Put(data.Position - 1, count, period: 8 / depth);
                    break;
            }
        }

        return raster;

        void Put(int start, int count, int period)
        {
            // Encoders may run on into a row's padding, but no further.
            if (x + count >= raster.Width + (32 / depth))
            {
                throw source.Damaged("a run passes the end of its row");
            }

            int first = (topDown ? row : raster.Height - 1 - row) * raster.Width;
            for (int i = 0; i < count && x < raster.Width; i++, x++)
            {
                raster.Set(first + x, palette[PackedRow.Sample(source.File.Bytes, start, i % period, depth)]);
            }
        }
    }
}
