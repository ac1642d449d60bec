namespace Ks0108Gen.Assets.Fonts.Typefaces;

/// <summary>
/// Refuses early a choice of characters that will pass the limit on ink, as fitting them all could take half a minute.
/// It draws a sample from all over the choice, and judges only when that leaves no doubt. No glyph is drawn twice.
/// </summary>
/// <param name="file">The font.</param>
/// <param name="asked">The characters that its options choose and that it has, in ascending order.</param>
/// <param name="draw">Draws one of them.</param>
internal sealed class InkForecast(AssetFile file, IReadOnlyList<int> asked, Func<int, Glyph> draw)
{
    /// <summary>How many glyphs in a row show that this font draws its choice, and is not a fallback behind another.</summary>
    private const int LeadingGlyphs = 32;

    private const int LeastSample = 100;
    private const int LargestSample = 1500;

    /// <summary>How far the sample's mean must be from the limit, in standard errors.</summary>
    private const double Certainty = 5;

    /// <summary>Steps of this share of the choice spread evenly, whatever their number.</summary>
    private const double GoldenShare = 0.618_033_988_749_895;

    private readonly Dictionary<int, Glyph> _sample = [];
    private int _drawnInOrder;

    /// <summary>Notes that a character is about to be drawn.</summary>
    /// <exception cref="AssetException">The whole choice is too large.</exception>
    public void Note(int codePoint)
    {
        if (asked.Count < 2 * LeastSample || _drawnInOrder == LeadingGlyphs || asked[_drawnInOrder] != codePoint)
        {
            return;
        }

        _drawnInOrder++;
        if (_drawnInOrder == LeadingGlyphs)
        {
            Forecast();
        }
    }

    /// <summary>A character's glyph, from the sample if it is there.</summary>
    public Glyph Draw(int codePoint) => _sample.TryGetValue(codePoint, out Glyph? glyph) ? glyph : draw(codePoint);

    private void Forecast()
    {
        double sum = 0;
        double sumOfSquares = 0;
        for (int count = 1; count <= Math.Min(LargestSample, asked.Count); count++)
        {
            int codePoint = asked[(int)(count * GoldenShare % 1 * asked.Count)];
            Glyph glyph = Draw(codePoint);
            _sample[codePoint] = glyph;
            double bytes = FontLimits.InkBytes(glyph);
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
            FontLimits.CheckInk(file, (long)((mean - doubt) * asked.Count));
        }
    }
}
