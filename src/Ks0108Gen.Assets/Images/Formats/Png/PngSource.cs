using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Png;

/// <summary>
/// The chunks of a still or animated PNG. ImageSharp 2.1 is not used, because it never returns from small
/// interlaced pictures, fails on short data chunks and reads no animation.
/// </summary>
internal sealed class PngSource : ImageSource
{
    private const int TagSize = 4;
    private const int SequenceNumberSize = 4;

    // The values of a frame control chunk.
    private const int DisposeToBackground = 1;
    private const int DisposeToPrevious = 2;
    private const int BlendOver = 1;
    private const int DefaultTicksPerSecond = 100;

    private readonly PngPixels _pixels;
    private readonly List<ArraySegment<byte>> _stillData = [];
    private readonly List<Patch> _patches = [];
    private List<ArraySegment<byte>>? _patchData;
    private uint? _declaredFrames;

    public PngSource(AssetFile file)
        : base(file, "PNG")
    {
        ByteReader chunks = ReadFrom(Signature.Length);
        ReadOnlySpan<byte> lineEnds = chunks.Take(LineEnds.Length);
        if (!lineEnds.SequenceEqual(LineEnds))
        {
            throw ConvertedAsText();
        }

        (string type, ByteReader data) = ReadChunk(chunks);
        if (type == "CgBI")
        {
            throw Unsupported("Apple's iOS optimisation");
        }

        if (type != "IHDR")
        {
            throw Damaged("it has no header");
        }

        SetSize(width: data.Big32(), height: data.Big32());
        _pixels = new PngPixels(this, data);
        while (type != "IEND")
        {
            (type, data) = ReadChunk(chunks);
            Accept(type, data);
        }

        if (_declaredFrames is not null && _declaredFrames != _patches.Count)
        {
            throw Damaged("it does not hold the number of frames that it declares");
        }
    }

    public static ReadOnlySpan<byte> Signature => [0x89, (byte)'P', (byte)'N', (byte)'G'];

    public override int FrameCount => Math.Max(1, _patches.Count);

    /// <summary>They follow the signature, to show when a transfer has changed line ends.</summary>
    private static ReadOnlySpan<byte> LineEnds => "\r\n\x1A\n"u8;

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        if (_patches.Count == 0)
        {
            yield return new RasterFrame(_pixels.Decode(Width, Height, _stillData, ct));
            yield break;
        }

        foreach (RasterFrame frame in Compositor.Compose(Width, Height, _patches, ct))
        {
            yield return frame;
        }
    }

    private (string Type, ByteReader Data) ReadChunk(ByteReader chunks)
    {
        ArraySegment<byte> body = chunks.Take((long)chunks.Big32() + TagSize);
        ByteReader data = ReadPart(body);
        string type = data.Tag();
        uint checksum = chunks.Big32();

        // Tools that edit metadata often leave its checksum stale, and no dot depends on it.
        bool isMetadata = type is "tEXt" or "zTXt" or "iTXt" or "iCCP" or "pHYs" or "tIME";
        if (!isMetadata && checksum != Crc32.Of(body))
        {
            throw Damaged("a checksum is wrong");
        }

        return (type, data);
    }

    private void Accept(string type, ByteReader data)
    {
        switch (type)
        {
            case "PLTE":
                _pixels.Palette = new Palette(this, [.. data.Rest()]);
                break;
            case "tRNS":
                _pixels.Transparency = [.. data.Rest()];
                break;
            case "eXIf":
                Orientation = Exif.ReadOrientation(data.Rest());
                break;
            case "IDAT":
                // The still picture is also the first frame if a frame control chunk comes before it.
                (_patchData ?? _stillData).Add(data.Rest());
                break;
            case "acTL":
                _declaredFrames = data.Big32();
                break;
            case "fcTL" when _declaredFrames is not null:
                AddPatch(data.Skip(SequenceNumberSize));
                break;
            case "fdAT":
                _patchData?.Add(data.Skip(SequenceNumberSize).Rest());
                break;
            case not "IEND" when type[0] is >= 'A' and <= 'Z':
                throw Unsupported("an unknown critical chunk");
        }
    }

    private void AddPatch(ByteReader control)
    {
        long width = control.Big32();
        long height = control.Big32();
        long x = control.Big32();
        long y = control.Big32();
        if (width == 0 || height == 0 || x + width > Width || y + height > Height)
        {
            throw Damaged("a frame lies outside the picture");
        }

        int ticks = control.Big16();
        int ticksPerSecond = control.Big16();
        int delay = 1000 * ticks / (ticksPerSecond == 0 ? DefaultTicksPerSecond : ticksPerSecond);
        Disposal disposal = control.Byte() switch
        {
            DisposeToBackground => Disposal.Clear,
            DisposeToPrevious => Disposal.Restore,
            _ => Disposal.Keep,
        };
        bool blend = control.Byte() == BlendOver;
        var area = new PixelRectangle((int)x, (int)y, (int)width, (int)height);

        // The chunks that follow fill this list.
        List<ArraySegment<byte>> data = [];
        _patchData = data;
        _patches.Add(new Patch(area, blend, disposal, delay, ct => _pixels.Decode(area.Width, area.Height, data, ct)));
    }
}
