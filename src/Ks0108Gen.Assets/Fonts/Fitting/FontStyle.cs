using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>A height that many glyphs share, and the row boundary that they all get. The baseline and the x-height are the main ones.</summary>
internal readonly record struct AlignmentZone(double Height, int Row, bool IsTop, bool IsMain);

/// <summary>What a font's glyphs must have in common at one size, measured from its own letters. All in dots.</summary>
internal sealed class FontStyle
{
    /// <summary>The five eighths of a dot that FreeType adds before rounding down, and half of the 64th to which it first rounds the height.</summary>
    private const double XHeightAllowance = 0.633;

    /// <summary>Each height is measured on the first of its letters that the font has, which are flat there.</summary>
    private static readonly (string Letters, bool IsTop, bool IsMain)[] Heights =
    [
        ("HEzНΗ10", false, true),
        ("zxнκ", true, true),
        ("HEНΗ", true, false),
        ("57", true, false),
        ("hlb", true, false),
        ("pqр", false, false),
    ];

    private readonly Func<int, GlyphSource?> _letter;
    private readonly WorkBudget _budget;

    /// <param name="size">Pixels per em.</param>
    /// <param name="isUnhinted">See <see cref="IsUnhinted"/>.</param>
    /// <param name="letter">A character, if the font has it with some ink.</param>
    /// <param name="budget">Pays for the work.</param>
    public FontStyle(int size, bool isUnhinted, Func<int, GlyphSource?> letter, WorkBudget budget)
    {
        (Size, IsUnhinted, _letter, _budget) = (size, isUnhinted, letter, budget);
        IsSlanted = letter('H') is { } capital && Edges(capital.Design).TrueForAll(edge => edge.Length < 0.3 * size);
        Spacing = new LetterSpacing(size, codePoint => letter(codePoint)?.Design);

        // An unhinted font is stretched to a whole x-height and takes its weights from its 'o'. Its x-height rounds up sooner than down,
        // and its bars later, as three of them must leave two counters open.
        GlyphSource? round = isUnhinted ? FirstOf("oоο") : null;
        double stretch = round?.Design.Y.Max() is > 1 and double xHeight
            ? Math.Floor(xHeight + XHeightAllowance) / xHeight
            : 1;
        GlyphSource[] models = round is null ? [.. Letters("HEonu0Нон日田")] : [round];
        Upright = MeasureStems(models, outline => outline, roundsUpFrom: 0.5);
        Level = MeasureStems(
            models,
            outline => outline.Scale(stretch).Transpose(),
            roundsUpFrom: isUnhinted ? 0.75 : 0.5
        );
        foreach ((string letters, bool isTop, bool isMain) in Heights)
        {
            if (
                FirstOf(letters) is { } flat
                && Extreme(flat.Design, isTop) is double height
                && !Zones.Exists(zone => Math.Abs(zone.Height - height) < Overshoot)
            )
            {
                Zones.Add(
                    new AlignmentZone(height, Outline.Round(Extreme(flat.Shaped, isTop) * stretch), isTop, isMain)
                );
            }
        }

        MovesZones = isUnhinted || FirstOf("zxнκHE")?.Hints is not null;

        GlyphSource? FirstOf(string letters) => Letters(letters).FirstOrDefault();

        static double Extreme(Outline outline, bool isTop) => isTop ? outline.Y.Max() : outline.Y.Min();
    }

    public int Size { get; }

    /// <summary>
    /// Whether the font declares no hints at all. Like FreeType, we then choose its heights and place its stems.
    /// Any other font keeps the proportions that it gives itself, even where a glyph has no hints.
    /// </summary>
    public bool IsUnhinted { get; }

    /// <summary>Whether the zones' rows were chosen, by hints or by us, rather than just rounded.</summary>
    public bool MovesZones { get; }

    /// <summary>Whether the stems lean, so that they have no column to go to.</summary>
    public bool IsSlanted { get; }

    /// <summary>How far a round letter may pass a zone's height and still belong to it.</summary>
    public double Overshoot => 0.025 * Size;

    public StemWeight Upright { get; }

    public StemWeight Level { get; }

    public LetterSpacing Spacing { get; }

    public List<AlignmentZone> Zones { get; } = [];

    /// <summary>Those of the characters that the font has.</summary>
    public IEnumerable<GlyphSource> Letters(string characters) =>
        characters.Select(character => _letter(character)).OfType<GlyphSource>();

    /// <summary>The edges of an outline, or none if it has more than can be fitted to a grid.</summary>
    public List<Edge> Edges(Outline outline) =>
        Edge.Find(outline, Math.Min(0.25, 0.01 * Size), _budget) is var edges
        && edges.Count <= 64
        && edges.Sum(edge => edge.Points.Count) <= 1000
            ? edges
            : [];

    private StemWeight MeasureStems(GlyphSource[] letters, Func<Outline, Outline> turn, double roundsUpFrom)
    {
        return new StemWeight(Median(letter => letter.Design), Median(letter => letter.Shaped), roundsUpFrom);

        double Median(Func<GlyphSource, Outline> outline)
        {
            double[] widths =
            [
                .. letters
                    .SelectMany(letter => Stem.Find(Edges(turn(outline(letter))), Size))
                    .Where(stem => stem.IsMutual)
                    .Select(stem => stem.Width)
                    .OrderBy(width => width),
            ];
            return widths.Length == 0 ? 0 : widths[widths.Length / 2];
        }
    }
}
