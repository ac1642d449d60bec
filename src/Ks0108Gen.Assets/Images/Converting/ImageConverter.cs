using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Rendering;

namespace Ks0108Gen.Assets.Images.Converting;

/// <summary>Turns image files into one-bit pictures. The result depends on the bytes and the options alone.</summary>
public static class ImageConverter
{
    public const int MaxFrames = ImageLimits.MaxFrames;

    /// <summary>Converts a file's first frame: to one picture or, given a cell size, to a sheet's cells in reading order.</summary>
    /// <exception cref="AssetException">The file or an option cannot be used.</exception>
    public static ConvertedImage ConvertStill(AssetFile file, ImageOptions options, CancellationToken ct)
    {
        ct.ThrowIfCancellationRequested();
        OptionRules.Check(file, options);
        ImageSource source = ImageFormats.Open(file, options);
        var layout = new Layout(source, options);
        ImageLimits.CheckStill(file, layout.Width, layout.Height);

        var renderer = new FrameRenderer(options);
        renderer.Add(source, layout, allFrames: false, ct);
        return PanelSizes.AddHint(renderer.Finish(file, areFrames: false, ct), file, options);
    }

    /// <summary>Converts all the frames of one file, or a series of files that hold one frame each.</summary>
    /// <param name="files">At least one. Each is taken only when its turn comes, and is not kept.</param>
    /// <param name="options">Applied to every frame.</param>
    /// <param name="ct">Ends the conversion.</param>
    /// <exception cref="AssetException">A file or an option cannot be used.</exception>
    public static ConvertedImage ConvertAnimation(
        IEnumerable<AssetFile> files,
        ImageOptions options,
        CancellationToken ct
    ) => new FrameSeries(options, isSheet: false).Convert(files, ct);

    /// <summary>Makes a cell of each frame of an animated file, or of each file of a series.</summary>
    /// <exception cref="AssetException">A file or an option cannot be used.</exception>
    public static ConvertedImage ConvertSheet(
        IEnumerable<AssetFile> files,
        ImageOptions options,
        CancellationToken ct
    ) => new FrameSeries(options, isSheet: true).Convert(files, ct);

    /// <summary>Whether the file begins as an image in a format that is read. It may still be damaged.</summary>
    public static bool IsImage(AssetFile file) => ImageFormats.Recognises(file);

    /// <summary>Whether the file is an image of more than one frame. False for a file that cannot be opened.</summary>
    public static bool IsAnimated(AssetFile file)
    {
        try
        {
            return ImageFormats.Open(file, new ImageOptions()).FrameCount > 1;
        }
        catch (AssetException)
        {
            return false;
        }
    }
}
