using Ks0108Gen.Assets.Images.Checks;
using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Rendering;
using Ks0108Gen.Assets.Images.Styles;

namespace Ks0108Gen.Assets.Images.Converting;

/// <summary>Scales the frames of one asset as they are decoded, and takes them to dots when all are there.</summary>
internal sealed class FrameRenderer(ImageOptions options)
{
    private readonly List<Tile> _tiles = [];
    private readonly List<AssetProblem> _warnings = [];
    private readonly ColourKey? _key = RgbText.Parse(options.Transparent) is { } rgb ? new ColourKey(rgb) : null;
    private readonly FlatnessCheck _flatness = new(options);
    private readonly LossReport _losses = new(options);

    /// <param name="source">A file whose limits have been checked.</param>
    /// <param name="layout">Its layout.</param>
    /// <param name="allFrames">Whether to take all of its frames, or only the first.</param>
    /// <param name="ct">Ends the work early.</param>
    public void Add(ImageSource source, Layout layout, bool allFrames, CancellationToken ct)
    {
        IReadOnlyList<PixelRectangle> cells = layout.Cells();
        _warnings.AddRange(source.Warnings);
        if (source is IDrawing drawing)
        {
            AddDrawing(source.File, drawing, layout, cells, ct);
            return;
        }

        IEnumerable<RasterFrame> frames = _key?.ReadFrames(source, ImageFormats.Open(source.File, options), ct)
            ?? source.ReadFrames(ct);
        int frameCount = allFrames ? source.FrameCount : 1;
        int frameIndex = 0;
        foreach (RasterFrame frame in allFrames ? frames : frames.Take(1))
        {
            _flatness.SeeSource(frame.Raster, layout.View, ct);
            var whole = new Tile(Resampler.Resample(frame.Raster, layout, ct), layout.Content, frame.DelayMilliseconds);
            var sampler = new StrokeSampler(frame.Raster, whole, layout, frameCount, options);
            foreach (PixelRectangle cell in cells)
            {
                Tile tile = whole.Cut(cell);
                bool isJudged = _losses.Wants(frameIndex, frameCount);

                // The source is at hand only until the next frame is read.
                if (layout.Shrinks)
                {
                    tile = tile with { Strokes = sampler.Trace(tile, cell, isJudged, ct) };
                }

                AddTile(tile, source.File, isJudged);
            }

            frameIndex++;
        }
    }

    /// <param name="file">The file that warnings are about.</param>
    /// <param name="areFrames">Whether the tiles show one thing in motion.</param>
    /// <param name="ct">Ends the work early.</param>
    public ConvertedImage Finish(AssetFile file, bool areFrames, CancellationToken ct)
    {
        _key?.CheckFound(file);
        var styler = new Styler(_tiles, areFrames && _tiles.Count > 1);
        IReadOnlyList<DotFrame> frames = styler.Render(options, ct);
        AssetProblem? loss = _flatness.Warning(file, styler, frames, ct) ?? _losses.Warning(styler, frames, ct);

        // A blank drawing among others is a pause in the motion, not a fault.
        if (areFrames && _warnings.Count > 0 && frames.Any(frame => HasDarkDot(frame.Dots)))
        {
            _warnings.RemoveAll(warning => warning.Kind == ProblemKind.FlatPicture);
        }

        return new ConvertedImage(frames, loss is null ? _warnings : [.. _warnings, loss]);
    }

    private static bool HasDarkDot(DotPicture dots) =>
        Enumerable.Range(0, dots.Height).Any(y => Enumerable.Range(0, dots.Width).Any(x => dots[x, y]));

    private void AddDrawing(
        AssetFile file,
        IDrawing drawing,
        Layout layout,
        IReadOnlyList<PixelRectangle> cells,
        CancellationToken ct
    )
    {
        if (_key is not null)
        {
            throw file.Error(
                ProblemKind.BadOption,
                "is a drawing, which has no pixels for a colour key. Remove Transparent, and delete the drawing's background."
            );
        }

        Raster drawn = drawing.Draw(layout, options, _warnings, ct);
        var all = new RasterView(drawn.Width, drawn.Height, Origin: 0, StepX: 1, StepY: drawn.Width);
        _flatness.SeeSource(drawn, all.Crop(layout.Content), ct);
        var whole = new Tile(drawn, layout.Content);
        foreach (PixelRectangle cell in cells)
        {
            AddTile(whole.Cut(cell), file, _losses.IsWanted);
        }
    }

    private void AddTile(Tile tile, AssetFile file, bool isJudged)
    {
        if (isJudged)
        {
            _losses.Include(_tiles.Count, tile, file);
        }

        _tiles.Add(tile);
    }
}
