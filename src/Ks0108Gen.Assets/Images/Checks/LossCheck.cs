using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Styles;

namespace Ks0108Gen.Assets.Images.Checks;

/// <summary>What a plain threshold has lost of one picture, frame or cell.</summary>
internal enum Loss
{
    None,
    ThinStrokes,
    PalePart,
    MostOfShape,
}

/// <summary>Compares one tile's dots with its greys. Users build with warnings as errors, so a doubtful case is no loss.</summary>
internal sealed class LossCheck
{
    private const int LeastLostDots = 8;

    // Shares of the strokes' length, and of the outline's.
    private const int StrokePercent = 30;
    private const int PartPercent = 35;
    private const int MostPercent = 65;

    // The lost area, as a share of the area that shows.
    private const int AreaPercent = 50;

    // What shows is only specks if the outline and the faded part both have this many times its dots.
    private const int SpeckRatio = 3;

    // Between these tones a background is itself a colour, such as a key, and a shape may differ from it either way.
    private const int DarkBackground = 64;
    private const int LightBackground = 192;

    // An edge steps up by this much from one dot to the next. A gradient has less.
    private const int LeastAlphaStep = 48;

    private readonly Tile _tile;
    private readonly DotFrame _frame;
    private readonly bool _isInverted;

    public LossCheck(Tile tile, DotFrame frame, bool isInverted)
    {
        _tile = tile;
        _frame = frame;
        _isInverted = isInverted;
        Silhouette = Silhouette.Of(tile);
    }

    public Silhouette? Silhouette { get; }

    /// <summary>Whether strokes have been scaled down to pieces.</summary>
    public Loss OfStrokes()
    {
        if (_tile.Strokes is not { IsLineDrawing: true } strokes)
        {
            return Loss.None;
        }

        // A solid area counts by its edge, so that it cannot outweigh the strokes around it.
        Region shown = ShownDots(strokes.Paper == Paper.Dark);
        int kept = shown.Members.Count(shown.HasOnEdge);
        int lost = strokes.Dots.Members.Count(dot => !shown[dot] && IsThin(dot));
        return IsMuch(lost, lost + kept, StrokePercent) ? Loss.ThinStrokes : Loss.None;

        // A dot that is dark enough, but does not show, was not lost for being thin.
        bool IsThin(PixelPoint dot) => strokes.Paper.Strength(_tile.Ink(dot), _tile.Alpha(dot)) < Raster.Half;
    }

    /// <summary>Whether the shape, or a large part of it, has faded into its background.</summary>
    public Loss OfShape()
    {
        if (Silhouette is null or { Background: > DarkBackground and < LightBackground })
        {
            return Loss.None;
        }

        // A mask draws the shape of a pale sprite.
        bool isOnTransparency = Silhouette.Background is null;
        if (isOnTransparency && _frame.Mask is not null)
        {
            return Loss.None;
        }

        List<PixelPoint> outline = [.. Silhouette.Outline];
        if (IsGradient(outline, isOnTransparency))
        {
            return Loss.None;
        }

        Region shown = ShownDots(Silhouette.IsOnDark);
        int shownCount = shown.Members.Count();
        if (shownCount == 0 && outline.Count >= LeastLostDots)
        {
            return Loss.MostOfShape;
        }

        // Beside dots that show, white on transparency is meant as paper, as in one-bit art.
        int paper = Silhouette.Background ?? (_isInverted ? 0 : Raster.Full);
        List<PixelPoint> faded =
        [
            .. Silhouette.Shape.Members.Where(dot =>
                !shown[dot] && Math.Abs(_tile.Tone(dot) - paper) >= Silhouette.LeastContrast
            ),
        ];
        bool areSpecks = SpeckRatio * shownCount < Math.Min(outline.Count, faded.Count);
        if (areSpecks && faded.Count >= LeastLostDots)
        {
            return Loss.MostOfShape;
        }

        List<PixelPoint> lost = faded.FindAll(dot => !shown.Touches(dot));
        int lostOutline = lost.Count(Silhouette.Shape.HasOnEdge);
        if (!IsMuch(lostOutline, outline.Count, PartPercent) || !IsMuch(lost.Count, shownCount, AreaPercent))
        {
            return Loss.None;
        }

        return IsMuch(lostOutline, outline.Count, MostPercent) ? Loss.MostOfShape : Loss.PalePart;
    }

    private static bool IsMuch(int lost, int whole, int percent) =>
        lost >= LeastLostDots && lost * 100L >= (long)whole * percent;

    /// <summary>Whether the shape fades into its background by design, and so has no outline to lose.</summary>
    private bool IsGradient(List<PixelPoint> outline, bool isOnTransparency)
    {
        Func<PixelPoint, int> levelOf = isOnTransparency ? _tile.Alpha : _tile.Tone;
        int leastStep = isOnTransparency ? LeastAlphaStep : Silhouette.LeastContrast;
        List<PixelPoint> inner = outline.FindAll(dot => !_tile.Content.IsOnBorder(dot));
        return 2 * inner.Count(IsSoft) > inner.Count;

        bool IsSoft(PixelPoint dot) =>
            Array.TrueForAll(PixelPoint.Sides, side => Math.Abs(levelOf(dot) - levelOf(dot + side)) < leastStep);
    }

    /// <summary>The dots that differ from the background on the panel.</summary>
    private Region ShownDots(bool isOnDark)
    {
        bool isBackgroundDark = !_tile.HasTransparency && isOnDark != _isInverted;
        return Region.Of(
            _tile.Width,
            _tile.Height,
            _tile.Dots.Where(dot => _frame.Dots[dot.X, dot.Y] != isBackgroundDark)
        );
    }
}
