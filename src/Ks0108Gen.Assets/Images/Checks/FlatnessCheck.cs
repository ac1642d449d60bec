using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Rendering;
using Ks0108Gen.Assets.Images.Styles;

namespace Ks0108Gen.Assets.Images.Checks;

/// <summary>Notices when a source with a shape comes out all clear or all dark. It names only options that it has tried.</summary>
internal sealed class FlatnessCheck(ImageOptions options)
{
    private (int Ink, int Alpha)? _firstPixel;
    private bool _sourceHasShape;

    public void SeeSource(Raster source, RasterView view, CancellationToken ct)
    {
        for (int y = 0; y < view.Height && !_sourceHasShape; y++)
        {
            ct.ThrowIfCancellationRequested();
            for (int x = 0; x < view.Width; x++)
            {
                int index = view.IndexOf(x, y);
                (int, int) pixel = (source.Ink[index], source.AlphaAt(index));
                _firstPixel ??= pixel;
                _sourceHasShape |= _firstPixel != pixel;
            }
        }
    }

    public AssetProblem? Warning(AssetFile file, Styler styler, IReadOnlyList<DotFrame> frames, CancellationToken ct)
    {
        if (!_sourceHasShape || HasShape(styler.Tiles, frames))
        {
            return null;
        }

        bool isDark = Results(styler.Tiles, frames).FirstOrDefault().IsDark;
        var advice = new FlatAdvice(options, styler.Tiles, isDark, tried =>
            HasShape(styler.Tiles, styler.Render(tried, ct))
        );
        string result = isDark ? "all dark" : "blank (all clear)";
        return file.Problem(ProblemKind.FlatPicture, $"comes out {result}: {advice.CauseAndFix()}");
    }

    /// <summary>A white sprite has no dark dot, but its mask draws its shape.</summary>
    private static bool HasShape(IReadOnlyList<Tile> tiles, IReadOnlyList<DotFrame> frames) =>
        Results(tiles, frames).Distinct().Skip(1).Any();

    private static IEnumerable<(bool IsDark, bool IsMasked)> Results(
        IReadOnlyList<Tile> tiles,
        IReadOnlyList<DotFrame> frames
    )
    {
        for (int i = 0; i < tiles.Count; i++)
        {
            foreach ((int x, int y) in tiles[i].Dots)
            {
                yield return (frames[i].Dots[x, y], frames[i].Mask?[x, y] ?? true);
            }
        }
    }
}
