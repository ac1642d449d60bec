using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>A height that many glyphs share, and the row boundary that they all get. The baseline and the x-height are the main ones.</summary>
internal sealed record AlignmentZone(double Height, int Row, bool IsTop, bool IsMain);

/// <summary>What a font's glyphs must have in common at one size, measured from its own letters. All in dots.</summary>
internal sealed class FontStyle
{
    /// <summary>The five eighths of a dot that FreeType adds before rounding down, and half of the 64th to which it first rounds the height.</summary>
    private const double XHeightAllowance = 0.633;

    /// <summary>The fraction of a dot from which a stem rounds up. Three bars of an unhinted letter must leave two counters open.</summary>
    private const double RoundsUpFrom = 0.5;
    private const double UnhintedBarRoundsUpFrom = 0.75;

    /// <summary>In ems. An 'H' with no upright edge this long is slanted.</summary>
    private const double LeastUprightStem = 0.3;

    private const double OvershootInEms = 0.025;

    /// <summary>Stretches that are closer than both of these are one edge.</summary>
    private const double EdgeToleranceInDots = 0.25;
    private const double EdgeToleranceInEms = 0.01;

    private const int MaxEdges = 64;
    private const int MaxEdgePoints = 1000;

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
        Size = size;
        IsUnhinted = isUnhinted;
        _letter = letter;
        _budget = budget;
        IsSlanted =
            letter('H') is { } capital
            && Edges(capital.Design).TrueForAll(edge => edge.Length < LeastUprightStem * size);
        Spacing = new LetterSpacing(size, codePoint => letter(codePoint)?.Design);

        // An unhinted font takes its weights from its 'o'. It is stretched to a whole x-height, which rounds up sooner than down.
        GlyphSource? round = isUnhinted ? FirstOf("oоο") : null;
        double xHeight = round?.Design.Y.Max() ?? 0;
        double stretch = xHeight > 1 ? Math.Floor(xHeight + XHeightAllowance) / xHeight : 1;
        GlyphSource[] models = round is null ? [.. Letters("HEonu0Нон日田")] : [round];
        Upright = MeasureStems(models, outline => outline, RoundsUpFrom);
        Level = MeasureStems(
            models,
            outline => outline.Scale(stretch).Transpose(),
            isUnhinted ? UnhintedBarRoundsUpFrom : RoundsUpFrom
        );
        MeasureZones(stretch);
        MovesZones = isUnhinted || FirstOf("zxнκHE")?.Hints is not null;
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
    public double Overshoot => OvershootInEms * Size;

    public StemWeight Upright { get; }

    public StemWeight Level { get; }

    public LetterSpacing Spacing { get; }

    public List<AlignmentZone> Zones { get; } = [];

    /// <summary>Those of the characters that the font has.</summary>
    public IEnumerable<GlyphSource> Letters(string characters) =>
        characters.Select(character => _letter(character)).OfType<GlyphSource>();

    /// <summary>The edges of an outline, or none if it has more than can be fitted to a grid.</summary>
    public List<Edge> Edges(Outline outline)
    {
        List<Edge> edges = Edge.Find(outline, Math.Min(EdgeToleranceInDots, EdgeToleranceInEms * Size), _budget);
        bool canBeFitted = edges.Count <= MaxEdges && edges.Sum(edge => edge.Points.Count) <= MaxEdgePoints;
        return canBeFitted ? edges : [];
    }

    private static double Extreme(Outline outline, bool isTop) => isTop ? outline.Y.Max() : outline.Y.Min();

    private GlyphSource? FirstOf(string letters) => Letters(letters).FirstOrDefault();

    private void MeasureZones(double stretch)
    {
        foreach ((string letters, bool isTop, bool isMain) in Heights)
        {
            if (FirstOf(letters) is not { } flat)
            {
                continue;
            }

            double height = Extreme(flat.Design, isTop);
            if (!Zones.Exists(zone => Math.Abs(zone.Height - height) < Overshoot))
            {
                int row = Outline.Round(Extreme(flat.Shaped, isTop) * stretch);
                Zones.Add(new AlignmentZone(height, row, isTop, isMain));
            }
        }
    }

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
