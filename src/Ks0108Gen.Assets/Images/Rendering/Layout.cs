using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Rendering;

/// <summary>Which pixels become which dots. It needs only a file's header, so bad options cost no decoding.</summary>
internal sealed class Layout
{
    private readonly AssetFile _file;
    private readonly ImageOptions _options;

    public Layout(ImageSource source, ImageOptions options)
    {
        _file = source.File;
        _options = options;
        RasterView view = Crop(RasterView.Upright(source)).Rotate(options.Rotate);
        view = options.FlipX ? view.FlipX() : view;
        View = options.FlipY ? view.FlipY() : view;

        (long width, long height) = ScaledSize(View.Width, View.Height);
        Across = new Axis(View.Width, width, options.Width ?? width);
        Down = new Axis(View.Height, height, options.Height ?? height);
    }

    public RasterView View { get; }

    public Axis Across { get; }

    public Axis Down { get; }

    public long Width => Across.Dots;

    public long Height => Down.Dots;

    /// <summary>The dots that are not padding.</summary>
    public PixelRectangle Content => new(Across.Start, Down.Start, Across.Length, Down.Length);

    /// <summary>A sheet's cells in reading order, or else the whole picture.</summary>
    public IReadOnlyList<PixelRectangle> Cells()
    {
        int width = CellSide(_options.CellWidth, Width, nameof(_options.CellWidth));
        int height = CellSide(_options.CellHeight, Height, nameof(_options.CellHeight));
        ImageLimits.CheckSheet(_file, Width / width * (Height / height));
        List<PixelRectangle> cells = [];
        for (int y = 0; y < Height; y += height)
        {
            for (int x = 0; x < Width; x += width)
            {
                cells.Add(new PixelRectangle(x, y, width, height));
            }
        }

        return cells;
    }

    private static long Proportional(long side, long scaled, long original) =>
        Math.Max(1, ((side * scaled) + (original / 2)) / original);

    private int CellSide(int? cell, long whole, string option) =>
        whole % (cell ?? whole) == 0
            ? cell ?? (int)whole
            : throw _file.Error(
                ProblemKind.BadOption,
                $"has {option} = {cell}, which does not divide its {Width}x{Height} dots into whole cells. Change {option}, or crop any margin away."
            );

    private RasterView Crop(RasterView view)
    {
        (int x, int y) = (_options.CropX ?? 0, _options.CropY ?? 0);
        return view.Crop(
            new PixelRectangle(
                x,
                y,
                Side(x, _options.CropWidth, view.Width, "CropX", "CropWidth"),
                Side(y, _options.CropHeight, view.Height, "CropY", "CropHeight")
            )
        );

        int Side(int start, int? length, int whole, string startOption, string lengthOption) =>
            (long)start + (length ?? 1) <= whole
                ? length ?? (whole - start)
                : throw _file.Error(
                    ProblemKind.BadOption,
                    $"is {view.Width}x{view.Height} pixels, and the crop reaches outside it. Keep {startOption} below {whole}, and {startOption} + {lengthOption} at most {whole}."
                );
    }

    private (long Width, long Height) ScaledSize(long width, long height) =>
        (_options.Width, _options.Height) switch
        {
            (int w, int h) when _options.Fit == FitMode.Stretch => (w, h),
            (int w, int h) when (w * height <= h * width) == (_options.Fit == FitMode.Cover) => (
                Proportional(width, h, height),
                h
            ),
            (int w, _) => (w, Proportional(height, w, width)),
            (null, int h) => (Proportional(width, h, height), h),
            _ => (width, height),
        };
}
