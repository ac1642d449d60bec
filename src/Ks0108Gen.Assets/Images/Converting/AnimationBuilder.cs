using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Rendering;

namespace Ks0108Gen.Assets.Images.Converting;

/// <summary>Gathers an animation file by file, checking the limits before each is decoded.</summary>
internal sealed class AnimationBuilder(ImageOptions options, bool asSheet = false)
{
    private readonly List<DotFrame> _frames = [];
    private readonly FrameRenderer _renderer = new(options);
    private ImageSource? _first;
    private long _pixels;

    public void Add(AssetFile file, CancellationToken ct)
    {
        if (asSheet)
        {
            OptionRules.Check(file, options);
        }
        else
        {
            OptionRules.CheckForAnimation(file, options);
        }

        ImageSource source = ImageFormats.Open(file);
        if (_first is not null)
        {
            CheckSeries(_first, source);
        }

        _first ??= source;
        var layout = new Layout(source, options);
        _pixels += source.PixelsToDecode;
        ImageLimits.CheckAnimation(file, _frames.Count + source.FrameCount, _pixels, layout.Width, layout.Height);
        IReadOnlyList<PixelRectangle> cells = layout.Cells();
        foreach (RasterFrame frame in source.ReadFrames(ct))
        {
            _frames.AddRange(_renderer.Render(frame, layout, cells, ct));
        }
    }

    public ConvertedImage Build() =>
        _first is null
            ? throw new AssetException(
                ProblemKind.UnusableFile,
                "The animation has no files. Name an animated image or a numbered series of images."
            )
            : new ConvertedImage(_frames, _renderer.FlatWarning(_first.File) is { } warning ? [warning] : []);

    private static void CheckSeries(ImageSource first, ImageSource next)
    {
        if ((first.FrameCount > 1 ? first : next) is { FrameCount: > 1 } animated)
        {
            throw animated.File.Error(
                ProblemKind.UnusableFile,
                $"has {animated.FrameCount} frames, but each file of a series is one frame. Use it alone, or save it as a still picture."
            );
        }

        (int width, int height) = next.UprightSize;
        (int firstWidth, int firstHeight) = first.UprightSize;
        if (width != firstWidth || height != firstHeight)
        {
            throw next.File.Error(
                ProblemKind.UnusableFile,
                $"is {width}x{height}, but '{first.File.Name}' is {firstWidth}x{firstHeight}. Save every frame of a series at one size."
            );
        }
    }
}
