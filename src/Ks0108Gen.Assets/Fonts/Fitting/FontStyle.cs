using Ks0108Gen.Assets.Fonts.Outlines;

namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>A height that many glyphs share, and the row boundary that they all get. The baseline and the x-height are the main ones.</summary>
internal readonly record struct AlignmentZone(double Height, int Row, bool IsTop, bool IsMain);

/// <summary>What a font's glyphs must have in common at one size, measured from its own letters. All in dots.</summary>
internal sealed class FontStyle
{
    private const string XHeightLetters = "zxнκ";

    /// <summary>Each height is measured on the first of its letters that the font has, which are flat there.</summary>
    private static readonly (string Letters, bool IsTop, bool IsMain)[] Heights =
        [("HEzНΗ10", false, true), (XHeightLetters, true, true), ("HEНΗ", true, false), ("57", true, false), ("hlb", true, false), ("pqр", false, false)];

    private readonly Func<int, Outline?> _design;
    private readonly WorkBudget _budget;

    /// <param name="size">Pixels per em.</param>
    /// <param name="design">A character's scaled outline, if the font has it.</param>
    /// <param name="hinted">The same after the font's own hints, whose heights the glyphs without hints must match.</param>
    /// <param name="budget">Pays for the work.</param>
    public FontStyle(int size, Func<int, Outline?> design, Func<int, Outline?> hinted, WorkBudget budget)
    {
        (Size, _design, _budget) = (size, design, budget);
        UprightStem = MeasureStem(outline => outline);
        LevelStem = MeasureStem(outline => outline.Transpose());
        Spacing = new LetterSpacing(size, design);

        // Rounding up sooner than down opens the counters. The other heights follow the x-height half way, to keep the proportions.
        double xHeight = FirstOf(XHeightLetters) is int small ? design(small)!.Y.Max() : 0;
        double stretch = xHeight > 1 ? (1 + (Outline.Round(xHeight + 0.3) / xHeight)) / 2 : 1;
        foreach ((string letters, bool isTop, bool isMain) in Heights)
        {
            if (FirstOf(letters) is int letter && Extreme(design(letter)!, isTop) is double height && !Zones.Exists(zone => Math.Abs(zone.Height - height) < Overshoot))
            {
                double wanted = hinted(letter) is { } outline ? Extreme(outline, isTop)
                    : letters == XHeightLetters ? height + 0.3
                    : (height * stretch) + (isTop ? 0.2 : 0);
                Zones.Add(new AlignmentZone(height, Outline.Round(wanted), isTop, isMain));
            }
        }

        int? FirstOf(string letters) => letters.Select(letter => (int?)letter).FirstOrDefault(letter => design(letter!.Value) is not null);

        static double Extreme(Outline outline, bool isTop) => isTop ? outline.Y.Max() : outline.Y.Min();
    }

    public int Size { get; }

    /// <summary>How far a round letter may pass a zone's height and still belong to it.</summary>
    public double Overshoot => 0.025 * Size;

    /// <summary>The usual width of an upright stem, or 0.</summary>
    public double UprightStem { get; }

    public double LevelStem { get; }

    public LetterSpacing Spacing { get; }

    public List<AlignmentZone> Zones { get; } = [];

    /// <summary>The edges of an outline, or none if it has more than can be fitted to a grid.</summary>
    public List<Edge> Edges(Outline outline) =>
        Edge.Find(outline, Math.Min(0.25, 0.01 * Size), _budget) is var edges && edges.Count <= 64 && edges.Sum(edge => edge.Points.Count) <= 1000 ? edges : [];

    private double MeasureStem(Func<Outline, Outline> turn)
    {
        double[] widths = [.. "HEonu0Нон日田"
            .Select(letter => _design(letter))
            .OfType<Outline>()
            .SelectMany(outline => Stem.Find(Edges(turn(outline)), Size))
            .Where(stem => stem.IsMutual)
            .Select(stem => stem.Width)
            .OrderBy(width => width)];
        return widths.Length == 0 ? 0 : widths[widths.Length / 2];
    }
}
