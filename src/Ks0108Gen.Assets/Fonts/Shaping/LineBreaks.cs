using SixLabors.Fonts.Unicode;
using static SixLabors.Fonts.Unicode.LineBreakClass;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>
/// Where a line may end, by the main rules of Unicode's line breaking algorithm. SixLabors.Fonts would wrap
/// by the designed widths, and the fitted glyphs are up to a tenth wider.
/// </summary>
internal static class LineBreaks
{
    /// <summary>Whether a line may end before this cluster.</summary>
    public static bool IsBetweenWords(IReadOnlyList<Cluster> clusters, int at)
    {
        LineBreakClass before = ClassOf(clusters[at - 1]);
        LineBreakClass after = ClassOf(clusters[at]);
        if (before == ZW && after != SP)
        {
            return true;
        }

        if (after is SP or ZW or WJ or CL or CP or EX or IS or SY || FollowsOpeningBracket(clusters, at))
        {
            return false;
        }

        if (before == SP)
        {
            return true;
        }

        if (before is GL or WJ or QU or PR or BB || after is GL or QU or BA or HY or NS or CJ or IN or PO)
        {
            return false;
        }

        if (before is HY or BA)
        {
            // A hyphen at the start of a word or before a figure is a minus sign.
            return at > 1 && ClassOf(clusters[at - 2]) != SP && !(before == HY && after == NU);
        }

        return StandsAlone(before) || StandsAlone(after);
    }

    /// <summary>Whether a word that is too long for a line may be cut before this cluster.</summary>
    public static bool IsBetweenSyllables(IReadOnlyList<Cluster> clusters, int at) =>
        Syllables.EndWith(clusters[at - 1].Text);

    /// <summary>Whether a word may be cut before this cluster, and its brackets and punctuation stay with their letters.</summary>
    public static bool IsCleanCut(IReadOnlyList<Cluster> clusters, int at)
    {
        Cluster? next = clusters.Skip(at).FirstOrDefault(cluster => !IsBreakingSpace(cluster));
        bool strandsPunctuation = next is not null && CannotBeginLine(ClassOf(next));
        return IsBetweenSyllables(clusters, at) && !strandsPunctuation && !FollowsOpeningBracket(clusters, at);
    }

    public static bool IsBreakingSpace(Cluster cluster) =>
        cluster.Text.Length == 1 && Characters.IsSpace(cluster.First) && ClassOf(cluster) != GL;

    private static bool FollowsOpeningBracket(IReadOnlyList<Cluster> clusters, int at)
    {
        int before = at - 1;
        while (before > 0 && ClassOf(clusters[before]) == SP)
        {
            before--;
        }

        return ClassOf(clusters[before]) == OP;
    }

    /// <summary>Closing brackets, stops, commas, hyphens, the Indic danda, and the small Japanese letters.</summary>
    private static bool CannotBeginLine(LineBreakClass kind) =>
        kind is CL or CP or EX or IS or SY or BA or HY or NS or CJ or IN;

    /// <summary>Chinese and Japanese characters, their punctuation, and dashes.</summary>
    private static bool StandsAlone(LineBreakClass kind) => kind is ID or CJ or NS or B2;

    private static LineBreakClass ClassOf(Cluster cluster) => CodePoint.GetLineBreakClass(new CodePoint(cluster.First));
}
