using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.CArrays;

/// <summary>A picture as C source. An XBM file is read as it is; any other array needs its layout named.</summary>
internal sealed class CArraySource : ImageSource
{
    private readonly CArray _array;
    private readonly IReadOnlyList<ArrayReading> _readings;
    private readonly ArrayReading _reading;
    private readonly bool _isLayoutGiven;

    public CArraySource(AssetFile file, ArrayOrder? layout)
        : base(file, layout is null or ArrayOrder.Xbm ? "XBM" : "C array")
    {
        _array = new CArray(this);
        ImageLimits.CheckSource(file, _array.Sizes.DefinedWidth ?? 1, _array.Sizes.DefinedHeight ?? 1);
        _array.ReadValues();
        _readings = ArrayReading.AllOf(_array);
        _isLayoutGiven = layout is not null;
        _reading = layout is { } order ? ReadIn(order) : ReadAsXbm();
        SetSize(_reading.Width, _reading.Height);
    }

    public override IEnumerable<AssetProblem> Warnings
    {
        get
        {
            ArrayReading? better = _isLayoutGiven ? null : Scrambling.PlainlyBetter(_reading, _readings);
            if (better is not null)
            {
                yield return File.Problem(
                    ProblemKind.DoubtfulLayout,
                    $"is read as XBM, but looks scrambled that way. Set ArrayLayout = ArrayLayout.{better.Order}, which fits it better. If it is right as it is, set ArrayLayout = ArrayLayout.Xbm."
                );
            }
        }
    }

    public static AssetException FontTable(AssetFile file) =>
        file.Error(
            ProblemKind.UnusableFile,
            "is a font table in C, not a picture. Use [LcdFont] with the BDF or TrueType file that it was made from."
        );

    /// <summary>Whether C source is refused for being a font table.</summary>
    public static bool IsFontTable(AssetFile file)
    {
        try
        {
            _ = new CArraySource(file, layout: null);
            return false;
        }
        catch (AssetException e)
        {
            return e.Problem == FontTable(file).Problem;
        }
    }

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        var raster = new Raster(Width, Height, hasAlpha: false);
        for (int y = 0; y < Height; y++)
        {
            ct.ThrowIfCancellationRequested();
            for (int x = 0; x < Width; x++)
            {
                raster.Set((y * Width) + x, ToneOf(_reading.IsDark(x, y) ? 0 : Raster.Full));
            }
        }

        yield return new RasterFrame(raster);
    }

    private ArrayReading ReadIn(ArrayOrder order)
    {
        if (_readings.Count == 0)
        {
            throw Unreadable(order);
        }

        ArrayReading? reading = _readings.FirstOrDefault(reading => reading.Order == order);
        if (reading is null)
        {
            ArrayReading best = Scrambling.Best(_readings);
            throw File.Error(
                ProblemKind.BadOption,
                $"has ArrayLayout = {order}, but in that layout its {_array.Values.Count} values do not make {best.Width}x{best.Height} pixels. Set ArrayLayout = ArrayLayout.{best.Order}."
            );
        }

        return reading;
    }

    private ArrayReading ReadAsXbm()
    {
        StatedSizes sizes = _array.Sizes;
        var xbm = new ArrayReading(_array, ArrayOrder.Xbm, sizes.DefinedWidth ?? 0, sizes.DefinedHeight ?? 0);
        if (xbm.Fits && !_array.HasOtherSyntax)
        {
            return xbm;
        }

        if (_readings.Count == 0)
        {
            throw Unreadable(ArrayOrder.Xbm);
        }

        string cause = sizes switch
        {
            { UnreadableLine: { } line } => NotANumber(line),
            { DefinedWidth: null } => "it defines no width",
            { DefinedHeight: null } => "it defines no height",
            _ when xbm.Fits => "its values are written in another way",
            _ => Miscount(xbm),
        };
        throw File.Error(
            ProblemKind.UnusableFile,
            $"is a C array but not an XBM file, since {cause}. Name its layout: ArrayLayout = ArrayLayout.{Scrambling.Best(_readings).Order} fits it best."
        );
    }

    private static string NotANumber(int line) => $"the size on line {line} is not a whole number";

    private string Miscount(ArrayReading reading) =>
        $"it holds {(_array.Values.Count < reading.Length ? "fewer" : "more")} values than {reading.Width}x{reading.Height} pixels need";

    /// <summary>Says why no layout can use all the values.</summary>
    private AssetException Unreadable(ArrayOrder order)
    {
        if (_array.IsFont)
        {
            return FontTable(File);
        }

        int count = _array.Values.Count;
        (int width, int height) = _array.Sizes.Pairs.FirstOrDefault();
        if (count > 0 && count == (long)width * height)
        {
            return File.Error(
                ProblemKind.UnusableFile,
                "is a C array with a value for each pixel, as for a colour display. Use the picture that it was made from."
            );
        }

        if (width > 0 && height > 0)
        {
            return File.Error(
                ProblemKind.UnusableFile,
                $"does not match its size: {Miscount(new ArrayReading(_array, order, width, height))}. Correct the size, or copy the whole array again."
            );
        }

        string cause = _array.Sizes.UnreadableLine is { } line ? NotANumber(line) : "its size is not stated";
        return File.Error(
            ProblemKind.UnusableFile,
            $"is a C array of {count} values, but {cause}. Put its width and height in a comment above it, such as \"// 32x16px\", and set ArrayLayout."
        );
    }
}
