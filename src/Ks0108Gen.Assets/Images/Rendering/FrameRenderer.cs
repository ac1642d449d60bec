using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Rendering;

/// <summary>Takes the decoded frames of one asset to dots.</summary>
internal sealed class FrameRenderer
{
    private readonly Halftone _halftone;
    private readonly FlatnessCheck _flatness;

    public FrameRenderer(ImageOptions options)
    {
        _halftone = new Halftone(options);
        _flatness = new FlatnessCheck(options, _halftone);
    }

    public IReadOnlyList<DotFrame> Render(
        RasterFrame frame,
        Layout layout,
        IReadOnlyList<PixelRectangle> cells,
        CancellationToken ct
    )
    {
        Raster scaled = Resampler.Resample(frame.Raster, layout, ct);
        var rendered = new DotFrame[cells.Count];
        for (int i = 0; i < rendered.Length; i++)
        {
            rendered[i] = _halftone.Render(scaled, cells[i], frame.DelayMilliseconds, ct);
            _flatness.SeeResult(rendered[i], scaled, cells[i], layout.Content);
        }

        _flatness.SeeSource(frame.Raster, layout.View, ct);
        return rendered;
    }

    public IReadOnlyList<DotFrame> Render(Raster drawn, IReadOnlyList<PixelRectangle> cells, CancellationToken ct) =>
        [.. cells.Select(cell => _halftone.Render(drawn, cell, null, ct))];

    /// <summary>A warning if everything rendered so far is one flat tone though its source is not.</summary>
    public AssetProblem? FlatWarning(AssetFile file) => _flatness.Warning(file);
}
