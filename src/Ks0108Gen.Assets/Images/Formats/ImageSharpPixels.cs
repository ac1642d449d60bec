using Ks0108Gen.Assets.Images.Decoding;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Memory;
using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Assets.Images.Formats;

/// <summary>What to take from a decoded picture.</summary>
internal enum Channels
{
    Colour,
    ColourAndAlpha,

    /// <summary>The green channel, as an opaque grey.</summary>
    Green,
}

/// <summary>
/// The only door to ImageSharp. It is given one named decoder and a file rebuilt from checked parts,
/// so it never chooses a format and never sees metadata or a colour profile.
/// </summary>
internal static class ImageSharpPixels
{
    private const int BackgroundPixels = 1_000_000;

    // The default allocator keeps pools for the life of the compiler server, and hands out memory that is not cleared.
    private static readonly Configuration Settings = new() { MemoryAllocator = new SimpleGcMemoryAllocator() };

    public static Raster Decode(
        ImageSource source,
        IImageDecoder decoder,
        byte[] file,
        int width,
        int height,
        Channels channels,
        CancellationToken ct
    )
    {
        ct.ThrowIfCancellationRequested();
        if (width * height < BackgroundPixels)
        {
            return Run();
        }

        // These decoders never look at the token, so a long run is left to finish on a thread of its own.
        Task<Raster> task = Task.Factory.StartNew(Run, ct, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        Task.WaitAny([task], ct);
        return task.GetAwaiter().GetResult();

        Raster Run()
        {
            using Image<Rgba32> image = Load(source, decoder, file);
            return image.Width == width && image.Height == height
                ? Reduce(image, channels)
                : throw source.Damaged("its headers disagree about its size");
        }
    }

    private static Image<Rgba32> Load(ImageSource source, IImageDecoder decoder, byte[] file)
    {
        try
        {
            return decoder.Decode<Rgba32>(Settings, new MemoryStream(file), CancellationToken.None);
        }
        catch (Exception e)
            when (e
                    is ImageFormatException
                        or IndexOutOfRangeException
                        or ArgumentException
                        or NullReferenceException
                        or NotSupportedException
                        or ArithmeticException
            )
        {
            throw source.Damaged("its pixel data is corrupt");
        }
    }

    private static Raster Reduce(Image<Rgba32> image, Channels channels)
    {
        var raster = new Raster(image.Width, image.Height, hasAlpha: channels == Channels.ColourAndAlpha);
        image.ProcessPixelRows(rows =>
        {
            for (int y = 0, index = 0; y < rows.Height; y++)
            {
                foreach (Rgba32 pixel in rows.GetRowSpan(y))
                {
                    raster.Set(
                        index++,
                        channels == Channels.Green ? pixel.G : Raster.Luma(pixel.R, pixel.G, pixel.B),
                        pixel.A
                    );
                }
            }
        });
        return raster;
    }
}
