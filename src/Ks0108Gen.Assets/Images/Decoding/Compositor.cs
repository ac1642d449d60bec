namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>What becomes of a patch's area before the next patch is drawn.</summary>
internal enum Disposal
{
    Keep,
    Clear,
    Restore,
}

/// <summary>One step of an animated GIF, PNG or WebP: a part of the picture that is drawn over the steps before.</summary>
/// <param name="Area">Where it goes. It may reach past the right and bottom edges.</param>
/// <param name="Blend">Whether earlier steps show through its transparent pixels.</param>
/// <param name="Disposal">What follows it.</param>
/// <param name="DelayMilliseconds">The delay as stored.</param>
/// <param name="Decode">Gives its pixels, at the size of <paramref name="Area"/>.</param>
internal sealed record Patch(
    PixelRectangle Area,
    bool Blend,
    Disposal Disposal,
    int DelayMilliseconds,
    Func<CancellationToken, Raster> Decode
);

/// <summary>Builds whole frames from patches as browsers do, on a transparent background.</summary>
internal static class Compositor
{
    // Browsers slow down very short frames, and animations are made to look right in them. Both are milliseconds.
    private const int LongestIgnoredDelay = 10;
    private const int DefaultDelay = 100;

    public static IEnumerable<RasterFrame> Compose(
        int width,
        int height,
        IReadOnlyList<Patch> patches,
        CancellationToken ct
    )
    {
        var screen = new Raster(width, height, hasAlpha: true);
        Raster? saved = null;
        foreach (Patch patch in patches)
        {
            PixelRectangle area = patch.Area with
            {
                Width = Math.Min(patch.Area.Width, width - patch.Area.X),
                Height = Math.Min(patch.Area.Height, height - patch.Area.Y),
            };
            if (patch.Disposal == Disposal.Restore)
            {
                saved ??= new Raster(width, height, hasAlpha: true);
                Replace(screen, area, saved);
            }

            Draw(patch.Decode(ct), area, patch.Blend, screen);

            int delay = patch.DelayMilliseconds <= LongestIgnoredDelay ? DefaultDelay : patch.DelayMilliseconds;
            yield return new RasterFrame(screen, patches.Count > 1 ? delay : null);

            if (patch.Disposal != Disposal.Keep)
            {
                Replace(patch.Disposal == Disposal.Restore ? saved : null, area, screen);
            }
        }
    }

    private static void Draw(Raster patch, PixelRectangle area, bool blend, Raster screen)
    {
        byte[] ink = screen.Ink;
        byte[] alpha = screen.Alpha!;
        for (int y = 0; y < area.Height; y++)
        {
            for (int x = 0; x < area.Width; x++)
            {
                int from = (y * patch.Width) + x;
                int to = ((area.Y + y) * screen.Width) + area.X + x;
                int opacity = patch.AlphaAt(from);
                int through = blend ? Raster.Full - opacity : 0;
                ink[to] = (byte)(patch.Ink[from] + Raster.Multiply(ink[to], through));
                alpha[to] = (byte)(opacity + Raster.Multiply(alpha[to], through));
            }
        }
    }

    /// <summary>Copies an area between rasters of one size, or clears it if there is no source.</summary>
    private static void Replace(Raster? source, PixelRectangle area, Raster target)
    {
        if (area.Width <= 0)
        {
            return;
        }

        for (int y = area.Y; y < area.Bottom; y++)
        {
            int start = (y * target.Width) + area.X;
            if (source is null)
            {
                Array.Clear(target.Ink, start, area.Width);
                Array.Clear(target.Alpha!, start, area.Width);
            }
            else
            {
                Array.Copy(source.Ink, start, target.Ink, start, area.Width);
                Array.Copy(source.Alpha!, start, target.Alpha!, start, area.Width);
            }
        }
    }
}
