using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Webp;

/// <summary>The chunks of a still or animated WebP. ImageSharp 2.1 checks no lengths and reads no animation, so it gets only the bitstreams.</summary>
internal sealed class WebpSource : ImageSource
{
    private const int TagSize = 4;
    private const int ChunkHeaderSize = 8;
    private const int CanvasSizeAt = 4;
    private const int LossySizeAt = 6;
    private const int SideMask = (1 << WebpPicture.SideBits) - 1;

    // A frame's flags.
    private const int ClearAfter = 1;
    private const int NoBlend = 2;

    private readonly List<Patch> _patches = [];
    private readonly WebpPicture? _still;
    private bool _isLossy;

    public WebpSource(AssetFile file)
        : base(file, "WebP")
    {
        ByteReader riff = ReadFrom(TagSize);
        ByteReader chunks = ReadPart(riff.Take(riff.Little32())).Skip(TagSize);
        _still = ReadChunks(chunks, inFrame: false);

        // Only the extended format declares a size apart from the picture's own.
        if (_still is not null && Width == 0)
        {
            SetSize(_still.Width, _still.Height);
        }

        if (!HoldsWhatItDeclares())
        {
            throw Damaged("its picture is missing, or not of the size that it declares");
        }
    }

    public override int FrameCount => Math.Max(1, _patches.Count);

    public override bool IsLossy => _isLossy;

    public static bool Matches(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("RIFF"u8)
        && bytes.Length > ChunkHeaderSize
        && bytes.Slice(ChunkHeaderSize).StartsWith("WEBP"u8);

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        if (_still is not null)
        {
            yield return new RasterFrame(_still.Decode(ct));
            yield break;
        }

        foreach (RasterFrame frame in Compositor.Compose(Width, Height, _patches, ct))
        {
            yield return frame;
        }
    }

    private bool HoldsWhatItDeclares()
    {
        if (_still is not null)
        {
            return _patches.Count == 0 && _still.Width == Width && _still.Height == Height;
        }

        return _patches.Count > 0 && _patches.All(patch => patch.Area.Right <= Width && patch.Area.Bottom <= Height);
    }

    private WebpPicture? ReadChunks(ByteReader chunks, bool inFrame)
    {
        WebpPicture? picture = null;
        ByteReader? alpha = null;
        while (chunks.Remaining >= ChunkHeaderSize)
        {
            string type = chunks.Tag();
            ArraySegment<byte> body = chunks.Take(chunks.Little32());
            int padding = body.Count % 2;
            chunks.Skip(Math.Min(padding, chunks.Remaining));
            ByteReader data = ReadPart(body);
            switch (type)
            {
                case "VP8X" when !inFrame:
                    data.Skip(CanvasSizeAt);
                    SetSize(width: data.Little24() + 1, height: data.Little24() + 1);
                    break;
                case "ANMF" when !inFrame:
                    _patches.Add(ReadPatch(data));
                    break;
                case "EXIF":
                    Orientation = Exif.ReadOrientation(body);
                    break;
                case "ALPH":
                    alpha = data;
                    break;
                case "VP8 ":
                    picture ??= ReadLossy(body, alpha);
                    break;
                case "VP8L":
                    picture ??= ReadLossless(body);
                    break;
            }
        }

        return picture;
    }

    private WebpPicture ReadLossy(ArraySegment<byte> bitstream, ByteReader? alpha)
    {
        _isLossy = true;
        ByteReader header = ReadPart(bitstream).Skip(LossySizeAt);
        int width = header.Little16() & SideMask;
        int height = header.Little16() & SideMask;
        return new WebpPicture(this, bitstream, width, height, Lossless: false, alpha);
    }

    private WebpPicture ReadLossless(ArraySegment<byte> bitstream)
    {
        int sides = (int)ReadPart(bitstream).Skip(1).Little32();
        int width = (sides & SideMask) + 1;
        int height = ((sides >> WebpPicture.SideBits) & SideMask) + 1;
        return new WebpPicture(this, bitstream, width, height, Lossless: true, Alpha: null);
    }

    private Patch ReadPatch(ByteReader frame)
    {
        var area = new PixelRectangle(
            X: 2 * frame.Little24(),
            Y: 2 * frame.Little24(),
            Width: frame.Little24() + 1,
            Height: frame.Little24() + 1
        );
        int delay = frame.Little24();
        byte flags = frame.Byte();
        WebpPicture? picture = ReadChunks(frame, inFrame: true);
        if (picture is null || picture.Width != area.Width || picture.Height != area.Height)
        {
            throw Damaged("a frame's picture is missing, or not of the size that it declares");
        }

        Disposal disposal = (flags & ClearAfter) != 0 ? Disposal.Clear : Disposal.Keep;
        return new Patch(area, Blend: (flags & NoBlend) == 0, disposal, delay, picture.Decode);
    }
}
