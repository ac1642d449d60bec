using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Rendering;

namespace Ks0108Gen.Assets.Images.Converting;

/// <summary>Gathers the frames of an animated file or of a series, checking the limits before each file is decoded.</summary>
/// <param name="options">Applied to every frame.</param>
/// <param name="isSheet">Whether the frames become a sheet's cells, or else an animation.</param>
internal sealed class FrameSeries(ImageOptions options, bool isSheet)
{
    private readonly FrameRenderer _renderer = new(options);
    private ImageSource? _first;
    private int _frames;
    private long _pixels;

    public ConvertedImage Convert(IEnumerable<AssetFile> files, CancellationToken ct)
    {
        foreach (AssetFile file in files)
        {
            ct.ThrowIfCancellationRequested();
            Add(file, ct);
        }

        if (_first is null)
        {
            throw new AssetException(
                ProblemKind.UnusableFile,
                "The series has no files. Name an animated image or a numbered series of images."
            );
        }

        // The files of a sheet may well be different icons.
        bool areFrames = !isSheet || _first.FrameCount > 1;
        ConvertedImage image = _renderer.Finish(_first.File, areFrames, ct);

        // An animation that no panel holds is an error, which its table reports.
        return isSheet ? PanelSizes.AddHint(image, _first.File, options) : image;
    }

    private static void CheckAlike(ImageSource first, ImageSource next)
    {
        ImageSource longer = first.FrameCount > 1 ? first : next;
        if (longer.FrameCount > 1)
        {
            throw longer.File.Error(
                ProblemKind.UnusableFile,
                $"has {longer.FrameCount} frames, but each file of a series is one frame. Use it alone, or save it as a still picture."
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

    private void Add(AssetFile file, CancellationToken ct)
    {
        if (!isSheet)
        {
            OptionRules.CheckForAnimation(file, options);
        }

        OptionRules.Check(file, options);
        ImageSource source = ImageFormats.Open(file, options);
        if (_first is not null)
        {
            CheckAlike(_first, source);
        }

        _first ??= source;
        _frames += source.FrameCount;
        _pixels += source.PixelsToDecode;
        var layout = new Layout(source, options);
        ImageLimits.CheckFrames(file, _frames, _pixels, layout.Width, layout.Height, isSheet);
        if (options.IsSheet)
        {
            ImageLimits.CheckSheet(file, (long)_frames * layout.Cells().Count);
        }

        _renderer.Add(source, layout, allFrames: true, ct);
    }
}
