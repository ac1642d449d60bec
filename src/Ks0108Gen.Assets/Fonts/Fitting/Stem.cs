namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>Two edges with ink between them.</summary>
/// <param name="Open">The index of the left edge.</param>
/// <param name="Close">The index of the right edge.</param>
/// <param name="Width">As designed.</param>
/// <param name="IsMutual">Whether each edge is the other's best match. Otherwise one is a serif, or the stem's continuation.</param>
internal readonly record struct Stem(int Open, int Close, double Width, bool IsMutual)
{
    /// <summary>Matches each edge with the nearest one that faces it over a good length.</summary>
    public static List<Stem> Find(List<Edge> edges, int size)
    {
        int[] partners = [.. Enumerable.Range(0, edges.Count).Select(Partner)];
        return
        [
            .. partners
                .Select((partner, edge) => (Open: Math.Min(edge, partner), Close: Math.Max(edge, partner)))
                .Where(pair => pair.Open >= 0)
                .Distinct()
                .Select(pair => new Stem(
                    pair.Open,
                    pair.Close,
                    edges[pair.Close].Position - edges[pair.Open].Position,
                    partners[pair.Open] == pair.Close && partners[pair.Close] == pair.Open
                )),
        ];

        int Partner(int index)
        {
            (Edge edge, int best, double bestScore) = (edges[index], -1, double.MaxValue);
            for (int other = 0; other < edges.Count; other++)
            {
                double width = (edges[other].Position - edge.Position) * (edge.Opens ? 1 : -1);
                if (
                    edges[other].Opens != edge.Opens
                    && width > 0
                    && width < 0.3 * size
                    && edge.Overlap(edges[other]) is > 0 and double overlap
                    && width + (0.002 * size * size / overlap) is double score
                    && score < bestScore
                )
                {
                    (best, bestScore) = (other, score);
                }
            }

            return best;
        }
    }
}
