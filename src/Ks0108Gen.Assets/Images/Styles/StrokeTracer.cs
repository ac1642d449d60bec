using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Styles;

/// <summary>
/// Finds the dots that keep a drawing's strokes whole. Strokes are found on a grid finer than the dots and worn down
/// to their centre lines. Each dot that a centre line crosses is kept, unless the line is whole without it.
/// </summary>
internal sealed class StrokeTracer
{
    /// <summary>At least this share of a drawing is taken to be bare paper.</summary>
    public const int PaperPercentile = 10;

    /// <summary>A stroke stands out at least this much from what lies on both sides. Less is noise or shading.</summary>
    private const int LeastContrast = 40;

    /// <summary>In dots. What is wider is an area.</summary>
    private const int WidestStroke = 4;

    private readonly Tile _tile;
    private readonly Paper _paper;
    private readonly Plane _samples;
    private readonly int _fineness;
    private readonly PixelRectangle _content;
    private readonly Plane _ground;
    private readonly Plane _groundBelow;
    private readonly Plane _groundAbove;
    private readonly Plane _contrast;
    private readonly Plane _contrastBeside;
    private readonly int _paperStrength;
    private readonly int _solid;

    /// <param name="tile">The picture at its final size.</param>
    /// <param name="paper">What it is drawn on.</param>
    /// <param name="samples">Its strengths on a finer grid; null if it has no more pixels than dots.</param>
    /// <param name="threshold">The user's threshold, if any.</param>
    public StrokeTracer(Tile tile, Paper paper, Plane? samples, int? threshold)
    {
        _tile = tile;
        _paper = paper;
        samples ??= Plane.Of(tile.Width, tile.Height, (x, y) => Strength(new PixelPoint(x, y)));
        _fineness = samples.Width / tile.Width;
        _content = tile.Content.Times(_fineness);

        // Else grey paper would have an edge where the padding begins.
        _samples = samples.ExtendFrom(_content);

        // The ground is the picture without all that is as narrow as a stroke. Strokes are what stands out from it.
        int radius = WidestStroke * _fineness / 2;
        _ground = _samples.Lowest(radius).Highest(radius);
        _groundBelow = _ground.Lowest(radius: 1);
        _groundAbove = _ground.Highest(radius: 1);
        _contrast = Plane.Of(_samples.Width, _samples.Height, (x, y) => _samples[x, y] - _ground[x, y]);
        _contrastBeside = _contrast.Highest(radius: 1);
        int strongest = _samples.Levels.Max();
        _paperStrength = PaperStrength(strongest);
        _solid = SolidStrength(strongest, threshold);
    }

    public Strokes Trace(CancellationToken ct)
    {
        var dots = Region.Of(_tile.Width, _tile.Height, _tile.Dots.Where(dot => Strength(dot) >= _solid));
        var marks = Region.Of(_samples.Width, _samples.Height, _content.Points().Where(IsMark));
        bool isLineDrawing = IsLineDrawing(marks);
        RemoveSpecks(marks);

        // What lies in a covered dot is not worn down, so each centre line stays joined to the solid parts.
        List<PixelPoint> centreLines = [.. marks.Members.Where(sample => !dots[DotOf(sample)])];
        Thinning.ToCentreLines(marks, centreLines, maxLayers: WidestStroke * _fineness, ct);
        List<PixelPoint> crossed = [.. centreLines.Select(DotOf).Distinct()];
        foreach (PixelPoint dot in crossed)
        {
            dots[dot] = true;
        }

        Thinning.RemoveSpare(dots, crossed.OrderBy(Strength));
        return new Strokes(_paper, dots, isLineDrawing);
    }

    private int Strength(PixelPoint dot) => _paper.Strength(_tile.Ink(dot), _tile.Alpha(dot));

    private PixelPoint DotOf(PixelPoint sample) => new(sample.X / _fineness, sample.Y / _fineness);

    /// <summary>Scanned paper is grey. A picture with next to no paper is taken to be on white.</summary>
    private int PaperStrength(int strongest)
    {
        var ground = new Histogram(_tile.Dots.Select(dot => _ground[dot.X * _fineness, dot.Y * _fineness]));
        int strength = ground.Percentile(PaperPercentile);
        bool isAllInk = strength >= Raster.Half && strongest - strength < Silhouette.LeastContrast;
        return isAllInk ? 0 : strength;
    }

    /// <summary>The least strength of a covered dot: by default, halfway from the paper to the strongest stroke.</summary>
    private int SolidStrength(int strongest, int? threshold)
    {
        if (threshold is { } brightness)
        {
            return _paper == Paper.Dark ? brightness : Raster.Full + 1 - brightness;
        }

        bool isBlank = strongest - _paperStrength < Silhouette.LeastContrast;
        return isBlank ? Raster.Full : (_paperStrength + strongest + 1) / 2;
    }

    private bool IsMark(PixelPoint sample) =>
        _ground[sample.X, sample.Y] >= _solid || IsStroke(sample) || IsPaleEdge(sample);

    /// <summary>A painting has more shading than marks. A texture or a dither has strokes all over.</summary>
    private bool IsLineDrawing(Region marks)
    {
        const int MostStrokesPercent = 25;
        long strokes = marks.Members.Count(IsStroke);
        bool isTexture = strokes * 100 > (long)_content.Width * _content.Height * MostStrokesPercent;
        return !isTexture && 2 * _content.Points().Count(IsShaded) < marks.Members.Count();
    }

    /// <summary>The soft edge of a stroke is left out, or strokes that are close would join.</summary>
    private bool IsStroke(PixelPoint sample)
    {
        int contrast = _contrast[sample.X, sample.Y];
        if (contrast < LeastContrast)
        {
            return false;
        }

        return 2 * contrast >= _contrastBeside[sample.X, sample.Y] || IsRidge(dx: 1, dy: 0) || IsRidge(dx: 0, dy: 1);

        // A pale stroke is no soft edge, even where it meets a dark one.
        bool IsRidge(int dx, int dy) =>
            2 * Math.Max(_contrast.At(sample.X - dx, sample.Y - dy), _contrast.At(sample.X + dx, sample.Y + dy))
            < contrast;
    }

    /// <summary>An area that is too wide for a stroke and too pale to be solid is drawn by its edge.</summary>
    private bool IsPaleEdge(PixelPoint sample)
    {
        (int x, int y) = sample;
        return _groundAbove[x, y] < _solid && _ground[x, y] - _groundBelow[x, y] >= LeastContrast;
    }

    /// <summary>Whether a sample lies in an area that is neither paper nor full ink.</summary>
    private bool IsShaded(PixelPoint sample)
    {
        const int FullInk = 175;
        int ground = _ground[sample.X, sample.Y];
        return ground >= _paperStrength + Silhouette.LeastContrast && ground < FullInk;
    }

    /// <summary>Dust in a scan would otherwise become whole dots.</summary>
    private void RemoveSpecks(Region marks)
    {
        var unseen = Region.Of(_samples.Width, _samples.Height, marks.Members);
        foreach (PixelPoint seed in unseen.Members)
        {
            List<PixelPoint> piece = unseen.RemoveConnected([seed], PixelPoint.Around);
            if (piece.Count < _fineness)
            {
                piece.ForEach(sample => marks[sample] = false);
            }
        }
    }
}
