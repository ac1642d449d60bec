using Ks0108Gen.Dithering;

namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>An image file whose headers have been read, but none of its pixels.</summary>
internal abstract class ImageSource(AssetFile file, string format)
{
    public AssetFile File { get; } = file;

    public int Width { get; private set; }

    public int Height { get; private set; }

    public Orientation Orientation { get; protected set; } = Orientation.Upright;

    public (int Width, int Height) UprightSize =>
        Orientation >= Orientation.Transpose ? (Height, Width) : (Width, Height);

    public virtual int FrameCount => 1;

    /// <summary>Whether saving has changed the colours a little.</summary>
    public virtual bool IsLossy => false;

    /// <summary>What reading the headers has found doubtful.</summary>
    public virtual IEnumerable<AssetProblem> Warnings => [];

    /// <summary>Gives a colour (red, green, blue) another tone than its luma. It must be set before decoding.</summary>
    public Func<int, int, int, int>? Tones { get; set; }

    /// <summary>The work of reading every frame.</summary>
    public virtual long PixelsToDecode => (long)Width * Height * FrameCount;

    /// <summary>How light a colour is in the raster.</summary>
    public int ToneOf(int red, int green, int blue) =>
        Tones?.Invoke(red, green, blue) ?? Brightness.Of(red, green, blue);

    public int ToneOf(int grey) => Tones?.Invoke(grey, grey, grey) ?? grey;

    /// <summary>Decodes the frames one at a time. There is at least one.</summary>
    public IEnumerable<RasterFrame> ReadFrames(CancellationToken ct)
    {
        using IEnumerator<RasterFrame> frames = Decode(ct).GetEnumerator();
        while (Guard(File, frames.MoveNext))
        {
            yield return frames.Current;
        }
    }

    /// <summary>Runs a step of decoding, so that whatever a hostile file provokes ends as a diagnostic and not in the compiler.</summary>
    public static T Guard<T>(AssetFile file, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (OutOfMemoryException)
        {
            throw file.Error(ProblemKind.OverLimit, "is too large for the memory that is free. Save a smaller copy.");
        }
        catch (Exception e) when (e is not (AssetException or OperationCanceledException))
        {
            throw file.Error(
                ProblemKind.UnusableFile,
                $"could not be decoded ({e.GetType().Name}). Open it in an image editor and save it as PNG."
            );
        }
    }

    public AssetException CutShort() =>
        File.Error(
            ProblemKind.UnusableFile,
            $"is cut short: the {format} data ends before the picture does. Save or download it again."
        );

    public AssetException Damaged(string cause) =>
        File.Error(ProblemKind.UnusableFile, $"is a damaged {format} file: {cause}. Save or download it again.");

    public AssetException NotInPalette() => Damaged("a pixel names a colour that is not in the palette");

    public AssetException ConvertedAsText() =>
        File.Error(
            ProblemKind.UnusableFile,
            $"is a damaged {format} file: it was handled as text, which changed its bytes. Save it again, and mark it as binary in .gitattributes."
        );

    /// <param name="feature">What follows "a PNG file with".</param>
    public AssetException Unsupported(string feature) =>
        File.Error(
            ProblemKind.UnusableFile,
            $"is a {format} file with {feature}, which is not supported. Open it in an image editor and save it as PNG."
        );

    /// <summary>A reader of a part whose length the file states, for which running out of bytes means damage.</summary>
    public ByteReader ReadPart(ArraySegment<byte> part) =>
        new(part, () => Damaged("a block is shorter than its contents"));

    /// <summary>Many programs leave alpha at zero throughout, without meaning a picture that nobody can see.</summary>
    /// <param name="hasAlpha">Whether the file has alpha.</param>
    /// <param name="read">Decodes the picture, with its alpha or as opaque.</param>
    protected static Raster ReadUnlessInvisible(bool hasAlpha, Func<bool, Raster> read)
    {
        Raster raster = read(hasAlpha);
        bool isInvisible = hasAlpha && Array.TrueForAll(raster.Alpha!, alpha => alpha == 0);
        return isInvisible ? read(false) : raster;
    }

    /// <summary>An iterator, so that no work is done before the first frame is asked for.</summary>
    protected abstract IEnumerable<RasterFrame> Decode(CancellationToken ct);

    /// <summary>A reader of the whole file, for which running out of bytes means that the file is cut short.</summary>
    protected ByteReader ReadFrom(long position) =>
        new ByteReader(new ArraySegment<byte>(File.Bytes), CutShort).Skip(position);

    protected void SetSize(long width, long height)
    {
        if (width <= 0 || height <= 0)
        {
            throw Damaged("it has no width or no height");
        }

        ImageLimits.CheckSource(File, width, height);
        Width = (int)width;
        Height = (int)height;
    }
}
