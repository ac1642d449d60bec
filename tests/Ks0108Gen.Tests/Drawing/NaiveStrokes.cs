namespace Ks0108Gen.Tests;

/// <summary>Says dot by dot, in exact arithmetic, what a styled line covers.</summary>
internal static class NaiveStrokes
{
    public static Func<int, int, bool> Line(long x0, long y0, long x1, long y1, StrokeStyle style)
    {
        if (Math.Abs(y1 - y0) > Math.Abs(x1 - x0))
        {
            Func<int, int, bool> transposed = Line(y0, x0, y1, x1, style);
            return (x, y) => transposed(y, x);
        }

        if (style.Thickness <= 0 || (style.Gap > 0 && style.Dash <= 0))
        {
            return (_, _) => false;
        }

        (long left, long leftY, long right, long rightY) = x0 <= x1 ? (x0, y0, x1, y1) : (x1, y1, x0, y0);
        long run = Math.Max(right - left, 1);
        long rise = rightY - leftY;
        int sign = rise < 0 ? -1 : 1;
        double length = Math.Sqrt(((double)run * run) + ((double)rise * rise));
        Int128 dotsAcross = (Int128)((style.Thickness * length / run) + 0.5);
        return (x, y) => IsInBand(x, y) && DashesNear(x, y).Any(dash => IsBetweenEnds(x, y, dash));

        bool IsInBand(long x, long y)
        {
            Int128 offset = 2 * sign * (((Int128)(x - left) * rise) - ((Int128)(y - leftY) * run));
            return offset >= -dotsAcross * run && offset < dotsAcross * run;
        }

        // Each dash is its first and last column.
        IEnumerable<(long, long)> DashesNear(long x, long y)
        {
            if (style.Gap <= 0)
            {
                return [(left, right)];
            }

            long period = (long)style.Dash + style.Gap;
            long foot =
                left + (long)((((x - left) * (double)run) + ((y - leftY) * (double)rise)) * run / length / length);
            int forward = x0 <= x1 ? 1 : -1;
            long nearest = (foot - x0) * forward / period;
            return from index in Enumerable.Range(-3, 7)
                let start = (nearest + index) * period
                where start >= 0 && start <= right - left
                let ends = new[]
                {
                    x0 + (forward * start),
                    x0 + (forward * Math.Min(start + style.Dash - 1, right - left)),
                }
                select (ends.Min(), ends.Max());
        }

        bool IsBetweenEnds(long x, long y, (long First, long Last) dash) =>
            2 * Beyond(x, y, dash.First) >= -run && 2 * Beyond(x, y, dash.Last) <= run;

        Int128 Beyond(long x, long y, long column)
        {
            long row = leftY + (sign * (long)((((Int128)2 * (column - left) * Math.Abs(rise)) + run) / (2 * run)));
            return ((Int128)(x - column) * run) + ((Int128)(y - row) * rise);
        }
    }
}
