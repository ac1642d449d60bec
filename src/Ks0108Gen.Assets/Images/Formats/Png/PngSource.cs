using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Png;

/// <summary>
/// The chunks of a still or animated PNG. ImageSharp 2.1 is not used, because it never returns from small
/// interlaced pictures, fails on short data chunks and reads no animation.
/// </summary>
internal sealed class PngSource : ImageSource
{
    private readonly PngPixels _pixels;
    private readonly List<ArraySegment<byte>> _stillData = [];
    private readonly List<Patch> _patches = [];
    private List<ArraySegment<byte>>? _patchData;
    private uint? _declaredFrames;

    public PngSource(AssetFile file)
        : base(file, "PNG")
    {
        ByteReader chunks = ReadFrom(4);
        if (!chunks.Take(4).AsSpan().SequenceEqual("\r\n\x1A\n"u8))
        {
            throw ConvertedAsText();
        }

        (string type, ByteReader data) = ReadChunk(chunks);
        if (type != "IHDR")
        {
            throw type == "CgBI" ? Unsupported("Apple's iOS optimisation") : Damaged("it has no header");
        }

        SetSize(data.Big32(), data.Big32());
        _pixels = new PngPixels(this, data);
        while (type != "IEND")
        {
            (type, data) = ReadChunk(chunks);
            Accept(type, data);
        }

        if (_declaredFrames is { } declared && declared != _patches.Count)
        {
            throw Damaged("it does not hold the number of frames that it declares");
        }
    }

    public override int FrameCount => Math.Max(1, _patches.Count);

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
        ArraySegment<byte> body = chunks.Take(chunks.Big32() + 4L);
        ByteReader data = ReadPart(body);
        string type = data.Tag();

        // Tools that edit metadata often leave its checksum stale, and no dot depends on it.
        if (chunks.Big32() != Crc32.Of(body) && type is not ("tEXt" or "zTXt" or "iTXt" or "iCCP" or "pHYs" or "tIME"))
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
                _pixels.Palette = Palette.FromRgb(this, data.Rest());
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
                AddPatch(data.Skip(4));
                break;
            case "fdAT":
                _patchData?.Add(data.Skip(4).Rest());
                break;
            case not "IEND" when type[0] is >= 'A' and <= 'Z':
                throw Unsupported("an unknown critical chunk");
        }
    }

    private void AddPatch(ByteReader control)
    {
        (long width, long height, long x, long y) = (
            control.Big32(),
            control.Big32(),
            control.Big32(),
            control.Big32()
        );
        if (width == 0 || height == 0 || x + width > Width || y + height > Height)
        {
            throw Damaged("a frame lies outside the picture");
        }

        (int numerator, int denominator) = (control.Big16(), control.Big16());
        int delay = 1000 * numerator / (denominator == 0 ? 100 : denominator);
        Disposal disposal = control.Byte() switch
        {
            1 => Disposal.Clear,
            2 => Disposal.Restore,
            _ => Disposal.Keep,
        };
        var area = new PixelRectangle((int)x, (int)y, (int)width, (int)height);
        List<ArraySegment<byte>> data = _patchData = [];
        _patches.Add(
            new Patch(area, Blend: control.Byte() == 1, disposal, delay, ct =>
                _pixels.Decode(area.Width, area.Height, data, ct)
            )
        );
    }
}
