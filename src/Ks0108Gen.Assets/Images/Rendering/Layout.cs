using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Rendering;

/// <summary>Which pixels become which dots. It needs only a file's header, so bad options cost no decoding.</summary>
internal sealed class Layout
{
    private readonly AssetFile _file;
    private readonly ImageOptions _options;
    private readonly RasterView _upright;

    public Layout(ImageSource source, ImageOptions options)
    {
        _file = source.File;
        _options = options;
        _upright = RasterView.Upright(source);
        View = Turn(Crop(_upright));

        (long scaledWidth, long scaledHeight) = ScaledSize(View.Width, View.Height);
        Across = new Axis(View.Width, scaledWidth, options.Width ?? scaledWidth);
        Down = new Axis(View.Height, scaledHeight, options.Height ?? scaledHeight);
    }

    /// <summary>The source after the crop, the turn and the flips.</summary>
    public RasterView View { get; }

    public Axis Across { get; }

    public Axis Down { get; }

    public long Width => Across.Dots;

    public long Height => Down.Dots;

    /// <summary>Whether a dot stands for more than one pixel.</summary>
    public bool Shrinks => Across.PixelsInDot > 1 || Down.PixelsInDot > 1;

    /// <summary>The dots that are not padding.</summary>
    public PixelRectangle Content => new(Across.Start, Down.Start, Across.Length, Down.Length);

    /// <summary>A sheet's cells in reading order, or else the whole picture.</summary>
    public IReadOnlyList<PixelRectangle> Cells()
    {
        var across = new CellRow(Width, _options.CellWidth, IsReversed(View.StepX));
        var down = new CellRow(Height, _options.CellHeight, IsReversed(View.StepY));
        return new CellGrid(_file, _options, across, down).Cut();
    }

    /// <summary>The length of one side, when the other is scaled from <paramref name="original"/> to <paramref name="scaled"/>.</summary>
    private static long Proportional(long side, long scaled, long original)
    {
        long rounded = ((side * scaled) + (original / 2)) / original;
        return Math.Max(1, rounded);
    }

    /// <summary>Whether a step of the view leads left or up in the upright source.</summary>
    private bool IsReversed(int step) => step == -_upright.StepX || step == -_upright.StepY;

    private RasterView Crop(RasterView view)
    {
        int x = _options.CropX ?? 0;
        int y = _options.CropY ?? 0;
        int width = CroppedLength(x, _options.CropWidth, view.Width, "CropX", "CropWidth");
        int height = CroppedLength(y, _options.CropHeight, view.Height, "CropY", "CropHeight");
        return view.Crop(new PixelRectangle(x, y, width, height));
    }

    private int CroppedLength(int start, int? length, int whole, string startOption, string lengthOption)
    {
        long end = (long)start + (length ?? 1);
        if (end > whole)
        {
            throw _file.Error(
                ProblemKind.BadOption,
                $"is {_upright.Width}x{_upright.Height} pixels, and the crop reaches outside it. Keep {startOption} below {whole}, and {startOption} + {lengthOption} at most {whole}."
            );
        }

        return length ?? (whole - start);
    }

    private RasterView Turn(RasterView view)
    {
        view = view.Rotate(_options.Rotate);
        if (_options.FlipX)
        {
            view = view.FlipX();
        }

        if (_options.FlipY)
        {
            view = view.FlipY();
        }

        return view;
    }

    /// <summary>The size of the whole view in dots, before any padding is added or any excess is cut off.</summary>
    private (long Width, long Height) ScaledSize(long width, long height)
    {
        return (_options.Width, _options.Height) switch
        {
            (int boxWidth, int boxHeight) => FitTo(boxWidth, boxHeight),
            (int boxWidth, null) => WithWidth(boxWidth),
            (null, int boxHeight) => WithHeight(boxHeight),
            (null, null) => (width, height),
        };

        (long, long) FitTo(int boxWidth, int boxHeight)
        {
            bool isWiderThanBox = width * boxHeight >= height * boxWidth;
            return _options.Fit switch
            {
                FitMode.Stretch => (boxWidth, boxHeight),
                FitMode.Cover => isWiderThanBox ? WithHeight(boxHeight) : WithWidth(boxWidth),
                _ => isWiderThanBox ? WithWidth(boxWidth) : WithHeight(boxHeight),
            };
        }

        (long, long) WithWidth(int dots) => (dots, Proportional(height, dots, width));

        (long, long) WithHeight(int dots) => (Proportional(width, dots, height), dots);
    }
}
