using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Styles;

/// <summary>How often each level from 0 to 255 occurs.</summary>
internal sealed class Histogram
{
    private readonly int[] _counts = new int[Raster.Full + 1];

    public Histogram(IEnumerable<int> levels)
    {
        foreach (int level in levels)
        {
            _counts[level]++;
            Count++;
        }
    }

    public int Count { get; }

    public int Lowest => Array.FindIndex(_counts, count => count > 0);

    public int Highest => Array.FindLastIndex(_counts, count => count > 0);

    public int Median => Percentile(50);

    /// <summary>The lowest level that more than this share of the samples do not pass.</summary>
    public int Percentile(int percent)
    {
        long seen = 0;
        for (int level = 0; level < Raster.Full; level++)
        {
            seen += _counts[level];
            if (seen * 100 > (long)Count * percent)
            {
                return level;
            }
        }

        return Raster.Full;
    }

    public int CountNear(int level, int tolerance) =>
        _counts.Where((_, other) => Math.Abs(other - level) <= tolerance).Sum();

    /// <summary>The mean levels of the two groups that differ most, by Otsu's method. They are equal if there is one level.</summary>
    public (int Low, int High) Split()
    {
        long total = _counts.Select((count, level) => (long)count * level).Sum();
        (int Low, int High) best = (Median, Median);
        long bestVariance = 0;
        long lowCount = 0;
        long lowTotal = 0;
        for (int level = 0; level < Raster.Full; level++)
        {
            lowCount += _counts[level];
            lowTotal += (long)_counts[level] * level;
            long highCount = Count - lowCount;
            if (lowCount == 0 || highCount == 0)
            {
                continue;
            }

            int low = (int)(lowTotal / lowCount);
            int high = (int)((total - lowTotal) / highCount);
            long variance = lowCount * highCount * (high - low) * (high - low);
            if (variance > bestVariance)
            {
                bestVariance = variance;
                best = (low, high);
            }
        }

        return best;
    }
}
