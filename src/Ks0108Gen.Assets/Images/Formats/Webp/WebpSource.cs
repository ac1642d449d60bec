using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Webp;

/// <summary>The chunks of a still or animated WebP. ImageSharp 2.1 checks no lengths and reads no animation, so it gets only the bitstreams.</summary>
internal sealed class WebpSource : ImageSource
{
    private const int ChunkHeaderSize = 8;
    private const int ClearAfter = 1;
    private const int NoBlend = 2;

    private readonly List<Patch> _patches = [];
    private readonly WebpPicture? _still;

    public WebpSource(AssetFile file)
        : base(file, "WebP")
    {
        ByteReader riff = ReadFrom(4);
        _still = ReadChunks(ReadPart(riff.Take(riff.Little32())).Skip(4), inFrame: false);
        if (
            _still is not null
            && _patches.Count == 0
            && (Width == 0 || (Width, Height) == (_still.Width, _still.Height))
        )
        {
            SetSize(_still.Width, _still.Height);
        }
        else if (
            _still is not null
            || _patches.Count == 0
            || _patches.Any(patch => patch.PixelRectangle.Right > Width || patch.PixelRectangle.Bottom > Height)
        )
        {
            throw Damaged("its picture is missing, or not of the size that it declares");
        }
    }

    public override int FrameCount => Math.Max(1, _patches.Count);

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        foreach (
            RasterFrame frame in _still is null
                ? Compositor.Compose(Width, Height, _patches, ct)
                : [new RasterFrame(_still.Decode(ct))]
        )
        {
            yield return frame;
        }
    }

    private WebpPicture? ReadChunks(ByteReader chunks, bool inFrame)
    {
        WebpPicture? picture = null;
        ByteReader? alpha = null;
        while (chunks.Remaining >= ChunkHeaderSize)
        {
            (string type, ArraySegment<byte> body) = (chunks.Tag(), chunks.Take(chunks.Little32()));
            chunks.Skip(Math.Min(body.Count & 1, chunks.Remaining));
            ByteReader data = ReadPart(body);
            switch (type)
            {
                case "VP8X" when !inFrame:
                    SetSize(data.Skip(4).Little24() + 1, data.Little24() + 1);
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
                    picture ??= new WebpPicture(
                        this,
                        body,
                        data.Skip(6).Little16() & 0x3FFF,
                        data.Little16() & 0x3FFF,
                        Lossless: false,
                        alpha
                    );
                    break;
                case "VP8L":
                    uint sides = data.Skip(1).Little32();
                    picture ??= new WebpPicture(
                        this,
                        body,
                        (int)(sides & 0x3FFF) + 1,
                        (int)((sides >> 14) & 0x3FFF) + 1,
                        Lossless: true,
                        Alpha: null
                    );
                    break;
            }
        }

        return picture;
    }

    private Patch ReadPatch(ByteReader frame)
    {
        var area = new PixelRectangle(
            2 * frame.Little24(),
            2 * frame.Little24(),
            frame.Little24() + 1,
            frame.Little24() + 1
        );
        (int delay, byte flags) = (frame.Little24(), frame.Byte());
        return
            ReadChunks(frame, inFrame: true) is { } picture
            && (picture.Width, picture.Height) == (area.Width, area.Height)
            ? new Patch(
                area,
                Blend: (flags & NoBlend) == 0,
                (flags & ClearAfter) != 0 ? Disposal.Clear : Disposal.Keep,
                delay,
                picture.Decode
            )
            : throw Damaged("a frame's picture is missing, or not of the size that it declares");
    }
}
