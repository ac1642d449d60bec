namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>A character with its marks, which no line break parts.</summary>
/// <param name="Text">As it was typed.</param>
/// <param name="Place">How many clusters of the paragraph lie to its left.</param>
/// <param name="RightToLeft">Whether it belongs to a stretch that reads from right to left.</param>
internal sealed record Cluster(string Text, int Place, bool RightToLeft)
{
    public int First => char.ConvertToUtf32(Text, 0);

    /// <summary>Whether this comes next after another cluster on the screen, in the direction in which both are read.</summary>
    public bool Continues(Cluster previous) =>
        RightToLeft == previous.RightToLeft && Place == previous.Place + (RightToLeft ? -1 : 1);
}

/// <summary>The text between two line breaks.</summary>
/// <param name="Clusters">In the order of typing.</param>
/// <param name="RightToLeft">Whether the paragraph as a whole reads from right to left.</param>
internal sealed record Paragraph(IReadOnlyList<Cluster> Clusters, bool RightToLeft)
{
    private static readonly string[] LineEnds = ["\r\n", "\n", "\r", "\v", "\f", "\u0085", "\u2028", "\u2029"];

    /// <summary>The clusters of each paragraph of a text. A tab counts as a space.</summary>
    public static IEnumerable<List<string>> Split(string text) =>
        text.Replace('\t', ' ').Split(LineEnds, StringSplitOptions.None).Select(Characters.Clusters);
}
