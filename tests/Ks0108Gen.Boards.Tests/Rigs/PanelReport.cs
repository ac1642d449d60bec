using System.Globalization;

namespace Ks0108Gen.Boards.Tests;

/// <summary>What reached one of the panels in the kernel: a line of counts, and the glass.</summary>
internal sealed class PanelReport
{
    private readonly Dictionary<string, string> _counts;

    public PanelReport(string text)
    {
        string[] lines = text.Split('\n');
        _counts = lines[0]
            .Split(' ')
            .Select(entry => entry.Split('='))
            .ToDictionary(entry => entry[0], entry => entry[1]);
        string[] rows = lines[3..];
        Glass = new Screenshot(rows[0].Length, rows.Length, (x, y) => rows[y][x] == '1');
    }

    public Screenshot Glass { get; }

    public long this[string count] => long.Parse(_counts[count], CultureInfo.InvariantCulture);

    public void AssertShows(Screenshot expected)
    {
        Assert.Equal("none", _counts["first_violation"]);
        Assert.Equal(0, this["decoy_calls"]);
        Glass.AssertMatches(expected);
    }
}
