using Ks0108Gen.Assets.Images.Decoding;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats;
using SixLabors.ImageSharp.Memory;
using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Assets.Images.Formats;

/// <summary>
/// The only door to ImageSharp. It is given one named decoder and a file rebuilt from checked parts,
/// so it never chooses a format and never sees metadata or a colour profile.
/// </summary>
/// <param name="source">The user's file.</param>
/// <param name="decoder">The decoder of its format.</param>
/// <param name="width">The width that the rebuilt file must have.</param>
/// <param name="height">The height that it must have.</param>
internal sealed class ImageSharpPixels(ImageSource source, IImageDecoder decoder, int width, int height)
{
    private const int BackgroundPixels = 1_000_000;

    // They differ from their first bit on, and neither begins a JPEG marker.
    private const byte FirstPadding = 0x00;
    private const byte SecondPadding = 0xFE;

    // The default allocator keeps pools for the life of the compiler server, and hands out memory that is not cleared.
    private static readonly Configuration Settings = new() { MemoryAllocator = new SimpleGcMemoryAllocator() };

    public bool HasAlpha { get; init; }

    /// <summary>Turns a decoded pixel into its colour, where the file was made to hold something else.</summary>
    public Func<Rgba32, Rgba32>? ColourOf { get; init; }

    /// <summary>Takes a pixel's tone from one channel, in place of its colour.</summary>
    public Func<Rgba32, int>? ToneOf { get; init; }

    public Raster Decode(byte[] file, CancellationToken ct)
    {
        ct.ThrowIfCancellationRequested();
        if (width * height < BackgroundPixels)
        {
            return Reduce(file, ct);
        }

        // Most decoders never look at the token, so a long run is left to finish on a thread of its own.
        Task<Raster> task = Task.Factory.StartNew(
            () => Reduce(file, ct),
            ct,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        Task.WaitAny([task], ct);
        return task.GetAwaiter().GetResult();
    }

    /// <summary>
    /// Decodes compressed data, and refuses it if it is cut short. ImageSharp says nothing when the bits run out,
    /// so the data is decoded twice with different bytes after it. Only whole data gives the same picture.
    /// </summary>
    /// <param name="padded">Builds the file, with the given byte repeated after its data.</param>
    /// <param name="ct">Ends the work early.</param>
    public Raster DecodeWhole(Func<byte, byte[]> padded, CancellationToken ct)
    {
        Raster raster = Decode(padded(FirstPadding), ct);
        Raster check = Decode(padded(SecondPadding), ct);
        if (!raster.Ink.AsSpan().SequenceEqual(check.Ink) || !raster.Alpha.AsSpan().SequenceEqual(check.Alpha))
        {
            throw source.CutShort();
        }

        return raster;
    }

    /// <summary>The pixels of a small picture, such as a colour map.</summary>
    public Rgba32[] Colours(byte[] file)
    {
        using Image<Rgba32> image = Load(file, CancellationToken.None);
        var colours = new Rgba32[width * height];
        image.CopyPixelDataTo(colours);
        return colours;
    }

    private static bool IsCausedByDamage(Exception e) =>
        e
            is ImageFormatException
                or IndexOutOfRangeException
                or ArgumentException
                or NullReferenceException
                or NotSupportedException
                or ArithmeticException;

    private Image<Rgba32> Load(byte[] file, CancellationToken ct)
    {
        try
        {
            return decoder.Decode<Rgba32>(Settings, new MemoryStream(file), ct);
        }
        catch (Exception e) when (IsCausedByDamage(e))
        {
            throw source.Damaged("its pixel data is corrupt");
        }
    }

    private Raster Reduce(byte[] file, CancellationToken ct)
    {
        using Image<Rgba32> image = Load(file, ct);
        if (image.Width != width || image.Height != height)
        {
            throw source.Damaged("its headers disagree about its size");
        }

        var raster = new Raster(width, height, HasAlpha);
        image.ProcessPixelRows(rows =>
        {
            for (int y = 0; y < height; y++)
            {
                ReduceRow(rows.GetRowSpan(y), raster, y * width);
            }
        });
        return raster;
    }

    private void ReduceRow(ReadOnlySpan<Rgba32> row, Raster raster, int start)
    {
        for (int x = 0; x < row.Length; x++)
        {
            Rgba32 pixel = ColourOf?.Invoke(row[x]) ?? row[x];
            int tone = ToneOf?.Invoke(pixel) ?? source.ToneOf(pixel.R, pixel.G, pixel.B);
            raster.Set(start + x, tone, pixel.A);
        }
    }
}
