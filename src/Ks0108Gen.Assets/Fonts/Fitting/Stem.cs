namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>Two edges with ink between them.</summary>
/// <param name="Open">The index of the left edge.</param>
/// <param name="Close">The index of the right edge.</param>
/// <param name="Width">As designed.</param>
/// <param name="IsMutual">Whether each edge is the other's best match. Otherwise one is a serif, or the stem's continuation.</param>
internal readonly record struct Stem(int Open, int Close, double Width, bool IsMutual)
{
    /// <summary>In ems.</summary>
    private const double MaxWidth = 0.3;

    /// <summary>In square ems. Divided by the length over which two edges face each other, it counts as more width.</summary>
    private const double ShortnessPenalty = 0.002;

    /// <summary>Matches each edge with the nearest one that faces it over a good length.</summary>
    public static List<Stem> Find(List<Edge> edges, int size)
    {
        int?[] partners = [.. edges.Select(edge => FindPartner(edge, edges, size))];
        var stems = new List<Stem>();
        for (int edge = 0; edge < edges.Count; edge++)
        {
            if (partners[edge] is not int partner)
            {
                continue;
            }

            int open = Math.Min(edge, partner);
            int close = Math.Max(edge, partner);
            bool isMutual = partners[partner] == edge;
            bool isListed = isMutual && partner < edge;
            if (!isListed)
            {
                stems.Add(new Stem(open, close, edges[close].Position - edges[open].Position, isMutual));
            }
        }

        return stems;
    }

    private static int? FindPartner(Edge edge, List<Edge> edges, int size)
    {
        int? best = null;
        double bestScore = double.MaxValue;
        for (int i = 0; i < edges.Count; i++)
        {
            Edge other = edges[i];
            double width = edge.Opens ? other.Position - edge.Position : edge.Position - other.Position;
            if (other.Opens == edge.Opens || width <= 0 || width >= MaxWidth * size)
            {
                continue;
            }

            double overlap = edge.Overlap(other);
            double score = width + (ShortnessPenalty * size * size / overlap);
            if (overlap > 0 && score < bestScore)
            {
                best = i;
                bestScore = score;
            }
        }

        return best;
    }
}
