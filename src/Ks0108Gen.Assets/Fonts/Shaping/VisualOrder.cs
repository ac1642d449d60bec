using SixLabors.Fonts;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>
/// Orders a paragraph by Unicode's bidirectional algorithm. SixLabors.Fonts shows that algorithm's result only as the order
/// in which it draws, so it is given the text with each character in a run of its own, and the runs are recorded.
/// </summary>
internal static class VisualOrder
{
    /// <summary>A neutral character at the start of a paragraph lies at the side from which the paragraph is read.</summary>
    private const int Start = '!';

    /// <summary>The algorithm ignores this control character, and puts it after its neighbour in the direction of reading.</summary>
    private const int Follower = '\u0001';

    /// <summary>Has no effect by itself, but the library ignores control characters only in a text that has one like this.</summary>
    private const int EndOfEmbedding = '\u202C';

    private const int LeftToRightMark = '\u200E';
    private const int RightToLeftMark = '\u200F';

    /// <param name="clusters">In the order of typing.</param>
    /// <param name="rightToLeft">The paragraph's direction, or null to take that of its first letter.</param>
    public static Paragraph Find(IReadOnlyList<string> clusters, bool? rightToLeft)
    {
        List<int> codePoints = [Start, Follower, EndOfEmbedding, Follower];
        if (rightToLeft is not null)
        {
            codePoints.AddRange([rightToLeft.Value ? RightToLeftMark : LeftToRightMark, Follower]);
        }

        int firstCluster = codePoints.Count;
        foreach (string cluster in clusters)
        {
            codePoints.AddRange([char.ConvertToUtf32(cluster, 0), Follower]);
        }

        int[] places = Places(codePoints);
        var ordered = new List<Cluster>();
        for (int i = 0; i < clusters.Count; i++)
        {
            int at = firstCluster + (2 * i);
            ordered.Add(new Cluster(clusters[i], places[at] / 2, ReadsRightToLeft(at)));
        }

        return new Paragraph(ordered, ReadsRightToLeft(0));

        bool ReadsRightToLeft(int at) => places[at + 1] < places[at];
    }

    /// <summary>For each character, how many are drawn to its left.</summary>
    private static int[] Places(List<int> codePoints)
    {
        TextOptions options = ShapingFont.WithoutGlyphs();
        options.TextRuns = [.. codePoints.Select((_, i) => new TextRun { Start = i, End = i + 1 })];
        List<RecordedGlyph> drawn = GlyphRecorder.Record(Characters.ToText(codePoints), options);

        int[] places = new int[codePoints.Count];
        for (int place = 0; place < drawn.Count; place++)
        {
            places[drawn[place].RunStart] = place;
        }

        return places;
    }
}
