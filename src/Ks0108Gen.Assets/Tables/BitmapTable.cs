using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;
using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets.Tables;

/// <summary>What [LcdBitmap] makes of a file: the tables of a bitmap, or of a sheet's cells one after another.</summary>
/// <param name="Image">The dots and the warnings.</param>
/// <param name="Dots">The picture's tables.</param>
/// <param name="Masks">The mask's tables; empty if none was asked for.</param>
public sealed record BitmapTable(ConvertedImage Image, byte[] Dots, byte[] Masks)
{
    public const int MaxBytes = ImageLimits.MaxBitmapBytes;

    public int Width => Image.Frames[0].Dots.Width;

    public int Height => Image.Frames[0].Dots.Height;

    public int Bytes => Dots.Length + Masks.Length;

    /// <summary>The most bus cycles to show a cell at the top left of a blank panel; null if no panel is large enough.</summary>
    public int? Cycles
    {
        get
        {
            if (PanelSizes.Holding(Width, Height) is not { } grid)
            {
                return null;
            }

            return Image.Frames.Max(frame =>
            {
                byte[] pages = PagePacker.Rows(frame.Dots, grid.Width, grid.Height);
                return new StepWriter(grid).StepTo(pages).Cycles;
            });
        }
    }

    public static BitmapTable Build(AssetFile file, ImageOptions options, CancellationToken cancellation) =>
        Of(file, ImageConverter.ConvertStill(file, options, cancellation));

    /// <summary>The table of an LcdSheet: the cells of a picture, the frames of an animated file, or the files of a series.</summary>
    /// <param name="path">The path as the user wrote it.</param>
    /// <param name="files">The full path of the file, or those of the series in order.</param>
    /// <param name="options">The attribute's options. A cell size cuts up every file of a series.</param>
    /// <param name="ct">Ends the work early.</param>
    public static BitmapTable BuildSheet(
        string path,
        IReadOnlyList<string> files,
        ImageOptions options,
        CancellationToken ct
    )
    {
        if (files.Count != 1 || AssetPath.IsSeries(path))
        {
            ConvertedImage series = ImageConverter.ConvertSheet(SeriesFiles.Read(path, files), options, ct);
            return Of(new AssetFile(path, []), series);
        }

        var file = AssetFile.Read(files[0], path);
        if (options.IsSheet)
        {
            return Build(file, options, ct);
        }

        ConvertedImage frames = ImageConverter.ConvertSheet([file], options, ct);
        if (frames.Frames.Count == 1)
        {
            throw file.Error(
                ProblemKind.BadOption,
                "is one still picture, so a sheet of it needs a cell size. Set CellWidth and CellHeight, or change the type to LcdBitmap."
            );
        }

        return Of(file, frames);
    }

    public static BitmapTable Of(AssetFile file, ConvertedImage image)
    {
        DotPicture[] dots = [.. image.Frames.Select(frame => frame.Dots)];
        DotPicture[] masks = [.. image.Frames.Select(frame => frame.Mask).OfType<DotPicture>()];
        long bytes = dots.Concat(masks).Sum(picture => (long)BitmapLayout.Length(picture.Width, picture.Height));
        if (bytes > MaxBytes)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                $"{ImageLimits.TableTooLarge(bytes, MaxBytes)} Set a smaller Width or Height, or crop it."
            );
        }

        return new BitmapTable(
            image,
            [.. dots.SelectMany(PagePacker.Strips)],
            [.. masks.SelectMany(PagePacker.Strips)]
        );
    }
}
