using System.Globalization;
using System.Text.RegularExpressions;

namespace Ks0108Gen.Assets.Images.Formats.CArrays;

/// <summary>
/// The sizes that the text before a C array states. A sketch may state several, such as that of its screen,
/// so the nearest to the array come first.
/// </summary>
internal sealed class StatedSizes
{
    private const int MaxKept = 8;

    private static readonly Regex SizeInComment = new(
        @"(?<![0-9])([1-9][0-9]{0,4}) {0,2}[xX×] {0,2}([1-9][0-9]{0,4})(?![0-9])",
        RegexOptions.CultureInvariant
    );

    private readonly List<int> _widths = [];
    private readonly List<int> _heights = [];
    private readonly List<(int Width, int Height)> _inComments = [];

    /// <summary>The last width that a #define gives, which is the one of an XBM file.</summary>
    public int? DefinedWidth { get; private set; }

    public int? DefinedHeight { get; private set; }

    /// <summary>The first line that defines a side as something other than a number.</summary>
    public int? UnreadableLine { get; private set; }

    public IReadOnlyList<int> Widths => _widths;

    public IReadOnlyList<int> Heights => _heights;

    /// <summary>Each width with each height, and then the sizes in comments.</summary>
    public IEnumerable<(int Width, int Height)> Pairs =>
        _widths.SelectMany(width => _heights.Select(height => (width, height))).Concat(_inComments);

    public static bool IsSide(string name) =>
        IsWidth(name) || name.EndsWith("height", StringComparison.OrdinalIgnoreCase);

    /// <param name="name">A name that <see cref="IsSide"/> accepts.</param>
    /// <param name="value">Null if it is no plain number.</param>
    /// <param name="line">Where it stands.</param>
    public void AddDefine(string name, int? value, int line)
    {
        if (value is null)
        {
            UnreadableLine ??= line;
            return;
        }

        AddConstant(name, value.Value);
        if (IsWidth(name))
        {
            DefinedWidth = value;
        }
        else
        {
            DefinedHeight = value;
        }
    }

    public void AddConstant(string name, int value) => Keep(IsWidth(name) ? _widths : _heights, value);

    public void AddComment(string comment)
    {
        for (Match match = SizeInComment.Match(comment); match.Success; match = match.NextMatch())
        {
            int width = int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture);
            int height = int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture);
            Keep(_inComments, (width, height));
        }
    }

    private static bool IsWidth(string name) => name.EndsWith("width", StringComparison.OrdinalIgnoreCase);

    private static void Keep<T>(List<T> nearestFirst, T value)
    {
        nearestFirst.Insert(0, value);
        if (nearestFirst.Count > MaxKept)
        {
            nearestFirst.RemoveAt(MaxKept);
        }
    }
}
