using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>Cuts paragraphs into lines. A possible line is drawn to measure it, as shaping and fitting depend on where it ends.</summary>
/// <param name="drawer">The font's.</param>
/// <param name="spelling">The font's.</param>
/// <param name="width">The most that a line may have, or null for no limit.</param>
internal sealed class LineWrapper(ILineDrawer drawer, Spelling spelling, int? width)
{
    /// <summary>At least one line. A line is too wide only if it holds a single syllable.</summary>
    public IEnumerable<DrawnLine> Wrap(Paragraph paragraph)
    {
        IReadOnlyList<Cluster> clusters = paragraph.Clusters;
        if (width is null || clusters.Count == 0)
        {
            yield return drawer.Draw(Run.Split(clusters, spelling));
            yield break;
        }

        int start = 0;
        while (start < clusters.Count)
        {
            (DrawnLine line, int end) = Fill(clusters, start, LineBreaks.IsBetweenWords);
            if (line.Width > width)
            {
                (line, end) = Fill(clusters, start, LineBreaks.IsCleanCut);
            }

            if (line.Width > width)
            {
                (line, end) = Fill(clusters, start, LineBreaks.IsBetweenSyllables);
            }

            yield return line;
            start = end + clusters.Skip(end).TakeWhile(LineBreaks.IsBreakingSpace).Count();
        }
    }

    /// <summary>The longest line that fits and ends where it may, or else the shortest.</summary>
    private (DrawnLine Line, int End) Fill(
        IReadOnlyList<Cluster> clusters,
        int start,
        Func<IReadOnlyList<Cluster>, int, bool> mayEnd
    )
    {
        List<int> ends =
        [
            .. Enumerable
                .Range(start + 1, clusters.Count - start)
                .Where(at => at == clusters.Count || mayEnd(clusters, at)),
        ];
        int best = 0;
        DrawnLine line = Draw(clusters, start, ends[best]);
        int firstTooLong = line.Width > width ? 0 : ends.Count;

        // Lines are short and paragraphs can be long, so the step doubles until it is too far, and then halves.
        while (best + 1 < firstTooLong)
        {
            int tried = Math.Min((2 * best) + 1, (best + firstTooLong) / 2);
            DrawnLine longer = Draw(clusters, start, ends[tried]);
            if (longer.Width > width)
            {
                firstTooLong = tried;
            }
            else
            {
                best = tried;
                line = longer;
            }
        }

        return (line, ends[best]);
    }

    private DrawnLine Draw(IReadOnlyList<Cluster> clusters, int start, int end)
    {
        List<Cluster> line = [.. clusters.Take(end).Skip(start)];
        while (line.Count > 0 && LineBreaks.IsBreakingSpace(line[^1]))
        {
            line.RemoveAt(line.Count - 1);
        }

        if (end < clusters.Count && line.Count > 0 && line[^1].First == Invisible.SoftHyphen && spelling.CanDraw('-'))
        {
            line[^1] = line[^1] with { Text = "-" };
        }

        return drawer.Draw(Run.Split(line, spelling));
    }
}
