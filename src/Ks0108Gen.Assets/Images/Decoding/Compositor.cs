namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>What becomes of a patch's area before the next patch is drawn.</summary>
internal enum Disposal
{
    Keep,
    Clear,
    Restore,
}

/// <summary>One step of an animated GIF, PNG or WebP: a part of the picture that is drawn over the steps before.</summary>
/// <param name="PixelRectangle">Where it goes. It may reach past the right and bottom edges.</param>
/// <param name="Blend">Whether earlier steps show through its transparent pixels.</param>
/// <param name="Disposal">What follows it.</param>
/// <param name="DelayMilliseconds">The delay as stored.</param>
/// <param name="Decode">Gives its pixels, at the size of <paramref name="PixelRectangle"/>.</param>
internal sealed record Patch(
    PixelRectangle PixelRectangle,
    bool Blend,
    Disposal Disposal,
    int DelayMilliseconds,
    Func<CancellationToken, Raster> Decode
);

/// <summary>Builds whole frames from patches as browsers do, on a transparent background.</summary>
internal static class Compositor
{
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
            PixelRectangle area = patch.PixelRectangle with
            {
                Width = Math.Min(patch.PixelRectangle.Width, width - patch.PixelRectangle.X),
                Height = Math.Min(patch.PixelRectangle.Height, height - patch.PixelRectangle.Y),
            };
            if (patch.Disposal == Disposal.Restore)
            {
                saved ??= new Raster(width, height, hasAlpha: true);
                Replace(screen, area, saved);
            }

            Draw(patch.Decode(ct), area, patch.Blend, screen);

            // Browsers show a frame of 10 ms or less for 100 ms, and animations are made to look right in them.
            int delay = patch.DelayMilliseconds <= 10 ? 100 : patch.DelayMilliseconds;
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
            for (
                int x = 0, from = y * patch.Width, to = ((area.Y + y) * screen.Width) + area.X;
                x < area.Width;
                x++, from++, to++
            )
            {
                int opacity = patch.Alpha?[from] ?? 255;
                int through = blend ? 255 - opacity : 0;
                ink[to] = (byte)(patch.Ink[from] + Raster.Multiply(ink[to], through));
                alpha[to] = (byte)(opacity + Raster.Multiply(alpha[to], through));
            }
        }
    }

    /// <summary>Copies an area between rasters of one size, or clears it if there is no source.</summary>
    private static void Replace(Raster? source, PixelRectangle area, Raster target)
    {
        for (int y = area.Y; y < area.Bottom && area.Width > 0; y++)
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
