using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.CArrays;

/// <summary>One way to read a C array as a picture.</summary>
/// <param name="Array">The values.</param>
/// <param name="Order">How they hold the dots.</param>
/// <param name="Width">The picture's width.</param>
/// <param name="Height">The picture's height.</param>
/// <param name="Start">How many values come before the picture.</param>
internal sealed record ArrayReading(CArray Array, ArrayOrder Order, int Width, int Height, int Start = 0)
{
    private static readonly ArrayOrder[] Orders = [ArrayOrder.Xbm, ArrayOrder.Rows, ArrayOrder.Pages];

    /// <summary>How many values such a picture takes.</summary>
    public long Length =>
        Start + (Order == ArrayOrder.Pages ? (long)Width * ValuesFor(Height) : ValuesFor(Width) * Height);

    public bool Fits => Width > 0 && Height > 0 && Length == Array.Values.Count;

    private int Bits => Array.ValueBits;

    /// <summary>The readings that use every value, at most one for each order. Only the surest source of a size counts.</summary>
    public static IReadOnlyList<ArrayReading> AllOf(CArray array)
    {
        IEnumerable<Func<ArrayOrder, IEnumerable<ArrayReading>>> sources =
        [
            order => array.Sizes.Pairs.Select(size => new ArrayReading(array, order, size.Width, size.Height)),
            order => array.IsFont ? [] : WithoutStatedSize(array, order),
        ];
        return sources
            .Select(source => Orders.SelectMany(order => source(order).Where(reading => reading.Fits).Take(1)).ToList())
            .FirstOrDefault(readings => readings.Count > 0)
            ?? [];
    }

    public bool IsDark(int x, int y)
    {
        bool isPages = Order == ArrayOrder.Pages;
        long index = isPages ? (y / Bits * Width) + x : (y * ValuesFor(Width)) + (x / Bits);
        int bit = Order switch
        {
            ArrayOrder.Pages => y % Bits,
            ArrayOrder.Rows => Bits - 1 - (x % Bits),
            _ => x % Bits,
        };
        return ((Array.Values[Start + (int)index] >> bit) & 1) != 0;
    }

    /// <summary>Whether the bits beyond the picture's edge are all alike, as a converter leaves them.</summary>
    public bool HasEvenPadding()
    {
        bool isPages = Order == ArrayOrder.Pages;
        PixelRectangle padding = isPages
            ? new PixelRectangle(0, Height, Width, BitsLeftAfter(Height))
            : new PixelRectangle(Width, 0, BitsLeftAfter(Width), Height);
        return !padding.Points().Select(dot => IsDark(dot.X, dot.Y)).Distinct().Skip(1).Any();

        int BitsLeftAfter(int dots) => (int)((ValuesFor(dots) * Bits) - dots);
    }

    private static IEnumerable<ArrayReading> WithoutStatedSize(CArray array, ArrayOrder order)
    {
        // Arduino's GLCD library and the Arduboy put the width and the height first.
        if (array.Values is [var firstValue, var secondValue, _, ..])
        {
            yield return new ArrayReading(array, order, firstValue, secondValue, Start: 2);
        }

        StatedSizes sizes = array.Sizes;
        if (sizes.Widths.Count == 0 && sizes.Heights.Count == 0)
        {
            yield return new ArrayReading(array, order, PanelSizes.UsualWidth, PanelSizes.UsualHeight);
        }

        // Marlin's boot screens state only their width.
        if (sizes.Heights.Count == 0 && sizes.Widths is [> 0 and var width, ..])
        {
            int rowsOfBand = order == ArrayOrder.Pages ? array.ValueBits : 1;
            var band = new ArrayReading(array, order, width, rowsOfBand);
            yield return band with
            {
                Height = (int)(array.Values.Count / band.Length) * rowsOfBand,
            };
        }
    }

    private long ValuesFor(int dots) => ((long)dots + Bits - 1) / Bits;
}
