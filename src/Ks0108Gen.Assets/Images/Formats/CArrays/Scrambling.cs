using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.CArrays;

/// <summary>
/// Tells the right layout of a C array from the wrong ones. In a true picture each dot can be guessed from the dots
/// before it, be they solid or dithered. In a scrambled one the guess fails more often.
/// </summary>
internal static class Scrambling
{
    private const int MaxSide = 512;

    // A layout must save this much to be plainly better. These limits were fitted on icons, dithered photos and X11's bitmaps.
    private const double PlainBits = 13;

    // A regular pattern may look simpler as pages by chance, so pages must also save a share of the whole cost.
    private const double PagesShare = 0.25;
    private const double PagesShareIfNamedXbm = 0.35;
    private const double PagesShareOfMany = 0.1;
    private const double ManyBits = 300;

    /// <summary>Left, above left, above and above right.</summary>
    private static readonly PixelPoint[] Neighbours = [new(-1, 0), new(-1, -1), new(0, -1), new(1, -1)];

    /// <summary>The distances at which an ordered dither or a fill pattern repeats.</summary>
    private static readonly PixelPoint[] Repeats = [new(-8, 0), new(0, -8), new(-4, 0), new(0, -4), new(-2, -2)];

    /// <summary>The likeliest reading of an array that is no XBM file. A picture one byte wide fits XBM and rows alike.</summary>
    public static ArrayReading Best(IEnumerable<ArrayReading> readings) =>
        readings
            .OrderBy(reading => reading.HasEvenPadding() ? 0 : 1)
            .ThenBy(reading => Cost(reading) + (IsUnlikelyXbm(reading) ? PlainBits : 0))
            .First();

    /// <summary>The best of the other readings, if it is so much better that the XBM reading must be wrong.</summary>
    public static ArrayReading? PlainlyBetter(ArrayReading xbm, IEnumerable<ArrayReading> readings)
    {
        List<ArrayReading> others =
        [
            .. readings.Where(other =>
                other.Order != ArrayOrder.Xbm && other.Width == xbm.Width && other.HasEvenPadding()
            ),
        ];
        if (others.Count == 0)
        {
            return null;
        }

        // Some editors leave junk beyond the edge of a true XBM picture.
        ArrayReading best = Best(others);
        bool hasDotsInPadding = IsUnlikelyXbm(xbm) && !xbm.HasEvenPadding();
        return hasDotsInPadding || SavesMuch(best, xbm) ? best : null;
    }

    private static bool IsUnlikelyXbm(ArrayReading reading) =>
        reading.Order == ArrayOrder.Xbm && !reading.Array.HasXbmName;

    private static bool SavesMuch(ArrayReading other, ArrayReading xbm)
    {
        if (other.Order == ArrayOrder.Rows)
        {
            // The two differ by mirroring each byte. A slope may be cheaper one way round, but then it has more edges.
            double savedByRows = Cost(xbm) - Cost(other);
            return savedByRows >= ManyBits || (savedByRows >= PlainBits && Edges(other) <= Edges(xbm));
        }

        double xbmCost = Math.Min(Cost(xbm), Cost(xbm, Repeats));
        double saved = xbmCost - Math.Min(Cost(other), Cost(other, Repeats));
        double share = other.Array.HasXbmName ? PagesShareIfNamedXbm : PagesShare;
        return saved >= PlainBits && saved >= xbmCost * (saved >= ManyBits ? PagesShareOfMany : share);
    }

    private static double Cost(ArrayReading reading) => Cost(reading, Neighbours);

    /// <summary>The bits that a coder which learns as it goes would need for the picture. Fewer is more likely.</summary>
    /// <param name="reading">The picture.</param>
    /// <param name="clues">The steps to the dots that each dot is guessed from.</param>
    private static double Cost(ArrayReading reading, PixelPoint[] clues)
    {
        // Each count starts at a half, after Krichevsky and Trofimov.
        const double Prior = 0.5;
        int[] seen = new int[1 << clues.Length];
        int[] seenDark = new int[seen.Length];
        double cost = 0;
        foreach (PixelPoint dot in Examined(reading))
        {
            int context = 0;
            foreach (PixelPoint step in clues)
            {
                context = (context << 1) | (IsDark(reading, dot + step) ? 1 : 0);
            }

            bool isDark = IsDark(reading, dot);
            int seenAlike = isDark ? seenDark[context] : seen[context] - seenDark[context];
            cost -= Math.Log((seenAlike + Prior) / (seen[context] + (2 * Prior)), 2);
            seen[context]++;
            seenDark[context] += isDark ? 1 : 0;
        }

        return cost;
    }

    /// <summary>How often a dot differs from the one to its left.</summary>
    private static int Edges(ArrayReading reading) =>
        Examined(reading).Count(dot => dot.X > 0 && reading.IsDark(dot.X, dot.Y) != reading.IsDark(dot.X - 1, dot.Y));

    private static IEnumerable<PixelPoint> Examined(ArrayReading reading) =>
        new PixelRectangle(0, 0, Math.Min(reading.Width, MaxSide), Math.Min(reading.Height, MaxSide)).Points();

    private static bool IsDark(ArrayReading reading, PixelPoint dot) =>
        dot.X >= 0 && dot.X < reading.Width && dot.Y >= 0 && reading.IsDark(dot.X, dot.Y);
}
