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
    private static readonly (int X, int Y)[] Context = [(-1, 0), (-1, -1), (0, -1), (1, -1)];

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
        return hasDotsInPadding || SavesMuch(best, Cost(xbm)) ? best : null;
    }

    private static bool IsUnlikelyXbm(ArrayReading reading) =>
        reading.Order == ArrayOrder.Xbm && !reading.Array.HasXbmName;

    private static bool SavesMuch(ArrayReading other, double xbmCost)
    {
        double saved = xbmCost - Cost(other);
        if (other.Order == ArrayOrder.Rows)
        {
            return saved >= PlainBits;
        }

        double share = other.Array.HasXbmName ? PagesShareIfNamedXbm : PagesShare;
        return saved >= PlainBits && saved >= xbmCost * (saved >= ManyBits ? PagesShareOfMany : share);
    }

    /// <summary>The bits that a coder which learns as it goes would need for the picture. Fewer is more likely.</summary>
    private static double Cost(ArrayReading reading)
    {
        // Each count starts at a half, after Krichevsky and Trofimov.
        const double Prior = 0.5;
        int[] seen = new int[1 << Context.Length];
        int[] seenDark = new int[seen.Length];
        double cost = 0;
        foreach ((int x, int y) in Examined(reading))
        {
            int context = ContextOf(reading, x, y);
            bool isDark = reading.IsDark(x, y);
            int seenAlike = isDark ? seenDark[context] : seen[context] - seenDark[context];
            cost -= Math.Log((seenAlike + Prior) / (seen[context] + (2 * Prior)), 2);
            seen[context]++;
            seenDark[context] += isDark ? 1 : 0;
        }

        return cost;
    }

    private static IEnumerable<PixelPoint> Examined(ArrayReading reading) =>
        new PixelRectangle(0, 0, Math.Min(reading.Width, MaxSide), Math.Min(reading.Height, MaxSide)).Points();

    private static int ContextOf(ArrayReading reading, int x, int y)
    {
        int context = 0;
        foreach ((int dx, int dy) in Context)
        {
            bool isInside = x + dx >= 0 && x + dx < reading.Width && y + dy >= 0;
            context = (context << 1) | (isInside && reading.IsDark(x + dx, y + dy) ? 1 : 0);
        }

        return context;
    }
}
