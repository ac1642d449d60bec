namespace Ks0108Gen.Assets.Fonts.Converting;

/// <summary>
/// Refuses early a table that will pass the limit on ink, as fitting all its glyphs could take half a minute.
/// It draws a sample from all over the table, and judges only when that leaves no doubt.
/// </summary>
internal static class InkForecast
{
    private const int LeastSample = 100;
    private const int LargestSample = 1500;

    /// <summary>How far the sample's mean must be from the limit, in standard errors.</summary>
    private const double Certainty = 5;

    /// <summary>Steps of this share of the table spread evenly, whatever their number.</summary>
    private const double GoldenShare = 0.618_033_988_749_895;

    /// <param name="file">The font to blame.</param>
    /// <param name="glyphs">All of the table. Those of the sample stay drawn.</param>
    /// <exception cref="AssetException">The table is too large.</exception>
    public static void Check(AssetFile file, IReadOnlyList<Lazy<ChosenGlyph>> glyphs)
    {
        if (glyphs.Count < 2 * LeastSample)
        {
            return;
        }

        double sum = 0;
        double sumOfSquares = 0;
        for (int count = 1; count <= Math.Min(LargestSample, glyphs.Count); count++)
        {
            int index = (int)(count * GoldenShare % 1 * glyphs.Count);
            double bytes = FontLimits.InkBytes(glyphs[index].Value.Glyph);
            sum += bytes;
            sumOfSquares += bytes * bytes;
            if (count < LeastSample)
            {
                continue;
            }

            // Sampled glyphs can all be alike while a few others are blank, so some doubt always remains.
            double mean = sum / count;
            double variance = Math.Max(0, (sumOfSquares / count) - (mean * mean));
            double doubt = Certainty * Math.Max(Math.Sqrt(variance / count), mean / count);
            FontLimits.CheckInk(file, (long)((mean - doubt) * glyphs.Count));
        }
    }
}
