namespace Ks0108Gen.Assets.Outlines.Shapes;

/// <summary>Cuts lines into dashes.</summary>
/// <param name="lengths">Of a dash, a gap, a dash and so on. Their count is even, and their sum is above 0.</param>
/// <param name="offset">How far into the pattern each line begins.</param>
internal sealed class DashPattern(double[] lengths, double offset)
{
    private readonly double _period = lengths.Sum();

    public List<Polyline> Cut(List<Polyline> lines, DrawingBudget budget)
    {
        double periods = lines.Sum(line => 1 + (line.Length() / _period));
        double count = periods * lengths.Length / 2;
        budget.CheckDashes(count);
        if (double.IsNaN(count))
        {
            return [];
        }

        budget.SpendOnPoints(2 * (long)count);
        return [.. lines.SelectMany(Cut)];
    }

    private static bool IsDash(int index) => index % 2 == 0;

    private List<Polyline> Cut(Polyline line)
    {
        (int index, double remaining) = Beginning();
        bool beginsWithDash = IsDash(index);
        List<Polyline> dashes = [];
        List<Point> points = [line.Points[0]];
        for (int side = 0; side < line.SideCount; side++)
        {
            Point from = line.Points[side];
            Point to = line.After(side);
            double length = (to - from).Length;
            double done = 0;
            while (length - done > remaining)
            {
                done += remaining;
                Point cut = from.Towards(to, done / length);
                if (IsDash(index))
                {
                    dashes.Add(new Polyline([.. points, cut], IsClosed: false));
                }

                points = [cut];
                index = (index + 1) % lengths.Length;
                remaining = lengths[index];
            }

            remaining -= length - done;
            points.Add(to);
        }

        if (!IsDash(index))
        {
            return dashes;
        }

        if (dashes.Count == 0 && beginsWithDash)
        {
            return [line];
        }

        // On a closed line, a dash that runs over the start is one dash.
        if (line.IsClosed && beginsWithDash)
        {
            points.AddRange(dashes[0].Points.Skip(1));
            dashes.RemoveAt(0);
        }

        dashes.Add(new Polyline([.. points], IsClosed: false));
        return dashes;
    }

    /// <summary>The dash or gap in which a line begins, and how much of it is left.</summary>
    private (int Index, double Remaining) Beginning()
    {
        double skip = ((offset % _period) + _period) % _period;
        int index = 0;
        while (skip > 0 && skip >= lengths[index] && index < lengths.Length - 1)
        {
            skip -= lengths[index];
            index++;
        }

        return (index, Math.Max(0, lengths[index] - skip));
    }
}
