namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>A stretch of a line that has one direction, and is shaped as a whole.</summary>
/// <param name="Text">In the order of typing.</param>
/// <param name="RightToLeft">Its direction.</param>
/// <param name="IsMissing">Whether the font lacks its characters.</param>
internal sealed record Run(string Text, bool RightToLeft, bool IsMissing = false)
{
    /// <summary>The runs of a line, from left to right.</summary>
    /// <param name="clusters">In the order of typing.</param>
    /// <param name="spelling">The font's.</param>
    public static List<Run> Split(IEnumerable<Cluster> clusters, Spelling spelling)
    {
        var stretches = new List<List<Cluster>>();
        Cluster? previous = null;
        foreach (Cluster cluster in clusters)
        {
            if (previous is null || !cluster.Continues(previous))
            {
                stretches.Add([]);
            }

            stretches[^1].Add(cluster);
            previous = cluster;
        }

        return [.. stretches.OrderBy(stretch => stretch[0].Place).SelectMany(stretch => Spell(stretch, spelling))];
    }

    private static List<Run> Spell(List<Cluster> stretch, Spelling spelling)
    {
        bool rightToLeft = stretch[0].RightToLeft;
        var runs = new List<Run>();
        foreach (int codePoint in spelling.Spell(string.Concat(stretch.Select(cluster => cluster.Text))))
        {
            string character = char.ConvertFromUtf32(codePoint);
            bool isMissing = !spelling.CanDraw(codePoint);
            if (runs.Count > 0 && !isMissing && !runs[^1].IsMissing)
            {
                runs[^1] = new Run(runs[^1].Text + character, rightToLeft);
            }
            else
            {
                runs.Add(new Run(character, rightToLeft, isMissing));
            }
        }

        if (rightToLeft)
        {
            runs.Reverse();
        }

        return runs;
    }
}
