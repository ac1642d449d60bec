using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Rendering;

/// <summary>
/// Gives each dot the exact mean of the area that it covers. No filter reaches further, so pixel art scaled by
/// a whole number stays crisp and nothing leaks between the cells of a sheet.
/// </summary>
internal static class Resampler
{
    /// <summary>The picture at its final size, always with alpha.</summary>
    public static Raster Resample(Raster source, Layout layout, CancellationToken ct)
    {
        var result = new Raster((int)layout.Width, (int)layout.Height, hasAlpha: true);
        ResamplePlane(source.Ink, result.Ink, layout, ct);
        ResamplePlane(source.Alpha, result.Alpha!, layout, ct);
        return result;
    }

    /// <summary>A missing source plane counts as 255 everywhere.</summary>
    private static void ResamplePlane(byte[]? source, byte[] result, Layout layout, CancellationToken ct)
    {
        PixelRectangle content = layout.Content;
        RasterView view = layout.View;
        var columns = new Footprint[content.Width];
        for (int x = 0; x < columns.Length; x++)
        {
            columns[x] = layout.Across.FootprintOf(content.X + x);
        }

        // Dots within one pixel are copied, which bounds the work when one side shrinks and the other grows.
        Footprint above = default;
        for (int y = content.Y; y < content.Bottom; y++)
        {
            ct.ThrowIfCancellationRequested();
            Footprint rows = layout.Down.FootprintOf(y);
            int start = (y * (int)layout.Width) + content.X;
            if (IsSamePixel(rows, above) && y > content.Y)
            {
                Array.Copy(result, start - (int)layout.Width, result, start, columns.Length);
                continue;
            }

            for (int x = 0; x < columns.Length; x++)
            {
                if (source is null)
                {
                    result[start + x] = Raster.Full;
                }
                else if (x > 0 && IsSamePixel(columns[x], columns[x - 1]))
                {
                    result[start + x] = result[start + x - 1];
                }
                else
                {
                    result[start + x] = Mean(source, view, columns[x], rows);
                }
            }

            above = rows;
        }
    }

    private static bool IsSamePixel(in Footprint next, in Footprint previous) => next.Last == previous.First;

    private static byte Mean(byte[] source, in RasterView view, in Footprint columns, in Footprint rows)
    {
        long total = 0;
        int step = view.StepX;
        for (int y = rows.First; y <= rows.Last; y++)
        {
            int first = view.IndexOf(columns.First, y);
            int innerCount = columns.Last - columns.First - 1;
            int inner = 0;
            for (int i = 1; i <= innerCount; i++)
            {
                inner += source[first + (i * step)];
            }

            long row =
                (source[first] * columns.FirstWeight)
                + (inner * columns.InnerWeight)
                + (source[view.IndexOf(columns.Last, y)] * columns.LastWeight);
            total += row * rows.WeightOf(y);
        }

        long weight = (long)view.Width * view.Height;
        return (byte)((total + (weight / 2)) / weight);
    }
}
