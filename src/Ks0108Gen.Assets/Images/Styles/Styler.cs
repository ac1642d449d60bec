using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Rendering;

namespace Ks0108Gen.Assets.Images.Styles;

/// <summary>Takes the tiles of one asset to dots: first the style changes their tones, then the halftone decides each dot.</summary>
/// <param name="Tiles">The picture, its cells or its frames.</param>
/// <param name="AreFrames">Whether they show one thing in motion, and so must be treated alike.</param>
internal sealed record Styler(IReadOnlyList<Tile> Tiles, bool AreFrames)
{
    public IReadOnlyList<DotFrame> Render(ImageOptions options, CancellationToken ct)
    {
        if (options is { Style: StyleMethod.Photo, Dither: DitherMethod.None })
        {
            // Error diffusion makes the still parts of an animation flicker.
            options = options with { Dither = AreFrames ? DitherMethod.Bayer : DitherMethod.FloydSteinberg };
        }

        IEnumerable<Raster> pictures = options.Style switch
        {
            StyleMethod.Icon => Icons(options),
            StyleMethod.LineArt => Tiles.Select(tile => LineArtStyle.Apply(tile, options, ct)),
            StyleMethod.Photo => Tiles.Select(new PhotoStyle(Tiles, options.Invert).Apply),
            _ => Tiles.Select(tile => tile.Picture),
        };
        var halftone = new Halftone(options);
        return [.. pictures.Zip(Tiles, (picture, tile) => halftone.Render(picture, tile.DelayMilliseconds, ct))];
    }

    private IEnumerable<Raster> Icons(ImageOptions options)
    {
        IEnumerable<IconStyle> icons = Tiles.Select(tile => new IconStyle(tile, options));
        if (!AreFrames)
        {
            return icons.Select(icon => icon.Apply(IconStyle.ChooseThreshold(icon.InnerTones)));
        }

        List<IconStyle> frames = [.. icons];
        int threshold = IconStyle.ChooseThreshold(frames.SelectMany(frame => frame.InnerTones));
        return frames.Select(frame => frame.Apply(threshold));
    }
}
