using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Gif;

/// <summary>The blocks of a GIF. ImageSharp 2.1 is not used, because it composes frames wrongly and accepts half a picture.</summary>
internal sealed class GifSource : ImageSource
{
    private const byte Extension = 0x21;
    private const byte Image = 0x2C;
    private const byte Trailer = 0x3B;
    private const byte GraphicControl = 0xF9;

    private readonly List<Patch> _patches = [];
    private readonly bool _hasTrailer;
    private int _frameCount;

    public GifSource(AssetFile file)
        : base(file, "GIF")
    {
        ByteReader blocks = ReadFrom(6);
        (int width, int height, byte flags) = (blocks.Little16(), blocks.Little16(), blocks.Byte());
        Palette palette = ReadPalette(blocks.Skip(2), flags) ?? new Palette(this, []);
        Control control = default;
        while (!_hasTrailer && (blocks.Remaining > 0 || _frameCount == 0))
        {
            switch (blocks.Byte())
            {
                case Extension:
                    control =
                        blocks.Byte() == GraphicControl ? ReadControl(ReadPart(blocks.Take(blocks.Byte()))) : control;
                    SkipSubBlocks(blocks);
                    break;
                case Image:
                    ReadImage(blocks, palette, control);
                    control = default;
                    break;
                case Trailer:
                    _hasTrailer = true;
                    break;
                case not 0: // Some encoders end a block twice.
                    throw Damaged("it holds an unknown block");
            }
        }

        // Browsers enlarge a screen that is too small for the first frame, and clip the later ones.
        PixelRectangle first = _patches.Count > 0 ? _patches[0].PixelRectangle : throw Damaged("it holds no picture");
        SetSize(Math.Max(width, first.Right), Math.Max(height, first.Bottom));
    }

    public override int FrameCount => _frameCount;

    public override long PixelsToDecode =>
        _patches.Sum(patch =>
            Math.Max((long)Width * Height, (long)patch.PixelRectangle.Width * patch.PixelRectangle.Height)
        );

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        foreach (RasterFrame frame in Compositor.Compose(Width, Height, _patches, ct))
        {
            yield return frame;
        }

        // Without the trailer the first frame is still whole, but nobody can tell whether the last is the last.
        if (!_hasTrailer)
        {
            throw CutShort();
        }
    }

    private static void SkipSubBlocks(ByteReader blocks)
    {
        while (blocks.Byte() is > 0 and var length)
        {
            blocks.Skip(length);
        }
    }

    private static Control ReadControl(ByteReader block)
    {
        (byte flags, int hundredths, byte transparent) = (block.Byte(), block.Little16(), block.Byte());

        // Browsers take 4 for "restore previous" too, since early encoders wrote that.
        Disposal disposal = ((flags >> 2) & 7) switch
        {
            2 => Disposal.Clear,
            3 or 4 => Disposal.Restore,
            _ => Disposal.Keep,
        };
        return new Control(disposal, 10 * hundredths, (flags & 1) != 0 ? transparent : null);
    }

    private Palette? ReadPalette(ByteReader blocks, byte flags) =>
        (flags & 0x80) != 0 ? Palette.FromRgb(this, blocks.Take(3 * (2 << (flags & 7)))) : null;

    private void ReadImage(ByteReader blocks, Palette shared, Control control)
    {
        var area = new PixelRectangle(blocks.Little16(), blocks.Little16(), blocks.Little16(), blocks.Little16());
        ImageLimits.CheckSource(File, area.Width, area.Height);
        byte flags = blocks.Byte();
        var pixels = new GifPixels(
            ReadPalette(blocks, flags) ?? shared,
            control.Transparent,
            Interlaced: (flags & 0x40) != 0
        );
        int start = blocks.Position;
        SkipSubBlocks(blocks.Skip(1));

        // Frames past the limit are never decoded, so they are only counted.
        if (++_frameCount <= ImageLimits.MaxFrames)
        {
            _patches.Add(
                new Patch(area, Blend: true, control.Disposal, control.DelayMilliseconds, ct =>
                    pixels.Decode(area.Width, area.Height, new LzwReader(this, ReadFrom(start)), ct)
                )
            );
        }
    }

    private readonly record struct Control(Disposal Disposal, int DelayMilliseconds, int? Transparent);
}
