using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Gif;

/// <summary>The blocks of a GIF. ImageSharp 2.1 is not used, because it composes frames wrongly and accepts half a picture.</summary>
internal sealed class GifSource : ImageSource
{
    private const int SignatureSize = 6;

    // The first byte of a block, and the label of the one extension that is read.
    private const byte Terminator = 0x00;
    private const byte Extension = 0x21;
    private const byte Image = 0x2C;
    private const byte Trailer = 0x3B;
    private const byte GraphicControl = 0xF9;

    // The flags of the screen and of an image.
    private const int HasPalette = 0x80;
    private const int Interlaced = 0x40;
    private const int PaletteBitsLessOne = 0x07;

    // The flags of a graphic control extension. Early encoders wrote "restore previous" one bit higher.
    private const int HasTransparency = 0x01;
    private const int DisposalBits = 0x1C;
    private const int RestoreBackground = 0x08;
    private const int RestorePrevious = 0x0C;
    private const int EarlyRestorePrevious = 0x10;

    private const int MillisecondsPerTick = 10;

    private readonly List<Patch> _patches = [];
    private readonly bool _hasTrailer;
    private int _frameCount;

    public GifSource(AssetFile file)
        : base(file, "GIF")
    {
        ByteReader blocks = ReadFrom(SignatureSize);
        int width = blocks.Little16();
        int height = blocks.Little16();
        byte flags = blocks.Byte();
        blocks.Skip(2); // The background colour and the aspect, which browsers ignore.
        Palette palette = ReadPalette(blocks, flags) ?? new Palette(this, []);
        _hasTrailer = ReadBlocks(blocks, palette);
        if (_patches.Count == 0)
        {
            throw Damaged("it holds no picture");
        }

        // Browsers enlarge a screen that is too small for the first frame, and clip the later ones.
        PixelRectangle first = _patches[0].Area;
        SetSize(Math.Max(width, first.Right), Math.Max(height, first.Bottom));
    }

    public override int FrameCount => _frameCount;

    public override long PixelsToDecode =>
        _patches.Sum(patch => Math.Max((long)Width * Height, (long)patch.Area.Width * patch.Area.Height));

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
        for (int length = blocks.Byte(); length > 0; length = blocks.Byte())
        {
            blocks.Skip(length);
        }
    }

    /// <returns>Whether they end in a trailer.</returns>
    private bool ReadBlocks(ByteReader blocks, Palette palette)
    {
        Control control = default;
        while (blocks.Remaining > 0 || _frameCount == 0)
        {
            switch (blocks.Byte())
            {
                case Extension:
                    byte label = blocks.Byte();
                    if (label == GraphicControl)
                    {
                        control = ReadControl(blocks);
                    }

                    SkipSubBlocks(blocks);
                    break;
                case Image:
                    ReadImage(blocks, palette, control);
                    control = default;
                    break;
                case Trailer:
                    return true;
                case Terminator: // Some encoders end a block twice.
                    break;
                default:
                    throw Damaged("it holds an unknown block");
            }
        }

        return false;
    }

    private Control ReadControl(ByteReader blocks)
    {
        ByteReader block = ReadPart(blocks.Take(blocks.Byte()));
        byte flags = block.Byte();
        int ticks = block.Little16();
        byte transparent = block.Byte();
        Disposal disposal = (flags & DisposalBits) switch
        {
            RestoreBackground => Disposal.Clear,
            RestorePrevious or EarlyRestorePrevious => Disposal.Restore,
            _ => Disposal.Keep,
        };
        return new Control(disposal, ticks * MillisecondsPerTick, (flags & HasTransparency) != 0 ? transparent : null);
    }

    private Palette? ReadPalette(ByteReader blocks, byte flags)
    {
        if ((flags & HasPalette) == 0)
        {
            return null;
        }

        int entries = 2 << (flags & PaletteBitsLessOne);
        return new Palette(this, [.. blocks.Take(entries * Palette.EntrySize)]);
    }

    private void ReadImage(ByteReader blocks, Palette shared, Control control)
    {
        var area = new PixelRectangle(
            X: blocks.Little16(),
            Y: blocks.Little16(),
            Width: blocks.Little16(),
            Height: blocks.Little16()
        );
        ImageLimits.CheckSource(File, area.Width, area.Height);
        byte flags = blocks.Byte();
        Palette palette = ReadPalette(blocks, flags) ?? shared;
        var pixels = new GifPixels(palette, control.Transparent, Interlaced: (flags & Interlaced) != 0);
        int start = blocks.Position;
        SkipSubBlocks(blocks.Skip(1));

        // Frames past the limit are never decoded, so they are only counted.
        _frameCount++;
        if (_frameCount <= ImageLimits.MaxFrames)
        {
            _patches.Add(new Patch(area, Blend: true, control.Disposal, control.DelayMilliseconds, DecodePixels));
        }

        Raster DecodePixels(CancellationToken ct) =>
            pixels.Decode(area.Width, area.Height, new LzwReader(this, ReadFrom(start)), ct);
    }

    private readonly record struct Control(Disposal Disposal, int DelayMilliseconds, int? Transparent);
}
