using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Fitting;

/// <summary>The ways to fit one glyph, judged by the dots that they give: pieces, holes, symmetry and likeness to the outline.</summary>
internal sealed class GlyphFit
{
    /// <summary>The cost of a piece or hole too many or too few, in the units of <see cref="AxisFit"/>.</summary>
    private const double ChangedTopology = 12;
    private const double LostSymmetry = 3;
    private const double KeptStubs = 0.1;
    private const int Rounds = 2;

    /// <summary>Enough for every choice of a small letter, and for about twenty of a Chinese character.</summary>
    private const int SearchSteps = 1_000_000;

    /// <summary>The size at which a glyph shows the pieces and holes of its design.</summary>
    private const int ReferenceSize = 64;

    private static readonly DropoutControl[] Dropouts =
    [
        new(Nearest: true, Stubs: false),
        new(Nearest: true, Stubs: true),
    ];

    private readonly GlyphSource _glyph;
    private readonly FontStyle _style;
    private readonly WorkBudget _budget;
    private readonly List<Placement> _rows;
    private readonly Topology _design;

    /// <summary>What the outline gives with its hints alone, or with those that we supply to an unhinted font.</summary>
    private readonly Lazy<Glyph> _plain;

    public GlyphFit(GlyphSource glyph, FontStyle style, WorkBudget budget)
    {
        (_glyph, _style, _budget, _rows) = (glyph, style, budget, RowFit.Solve(glyph, style, budget));
        _plain = new(DrawPlain);

        // Specks are what sampling makes of a sharp notch, and are not counted.
        double extent = Math.Max(style.Size, glyph.Design.X.Concat(glyph.Design.Y).Max(Math.Abs) / 2);
        _design = Topology.Of(
            GlyphInk
                .Scan(glyph.CodePoint, glyph.Design.Scale(Math.Max(1, ReferenceSize / extent)), Dropouts[0], budget)
                .Ink,
            leastArea: 4,
            budget
        );
    }

    public GlyphSource Source => _glyph;

    /// <summary>The share of dots that a fitted glyph has in common with the plain one.</summary>
    public double Likeness(Glyph fitted) => fitted.Overlap(_plain.Value);

    public Glyph Choose(Firmness firmness)
    {
        List<Placement> columns = ColumnFit.Solve(_glyph, _style, firmness, _budget);

        // Drawing every combination takes three times as long and finds little more, so one choice is varied at a time.
        var best = new Choice(columns[0], _rows[0], Dropouts[0]);
        Glyph drawn = Draw(best);
        bool isSymmetrical = drawn.IsSymmetrical();
        double least = best.Cost + Faults(drawn);
        long limit = _budget.Spent + SearchSteps;
        HashSet<Choice> tried = [best];
        Try(best with { Columns = Slackest(columns), Rows = Slackest(_rows) });
        for (int round = 0; round < Rounds; round++)
        {
            Array.ForEach(Dropouts, dropouts => Try(best with { Dropouts = dropouts }));
            _rows.ForEach(rows => Try(best with { Rows = rows }));
            columns.ForEach(placement => Try(best with { Columns = placement }));
        }

        return drawn;

        void Try(Choice choice)
        {
            if (
                choice.Cost < least
                && _budget.Spent < limit
                && tried.Add(choice)
                && Draw(choice) is var glyph
                && choice.Cost + Faults(glyph) is double cost
                && cost < least
            )
            {
                (best, drawn, least) = (choice, glyph, cost);
            }
        }

        double Faults(Glyph glyph) =>
            (ChangedTopology * Topology.Of(glyph.Ink, leastArea: 1, _budget).DistanceTo(_design))
            + (isSymmetrical && !glyph.IsSymmetrical() ? LostSymmetry : 0)
            + (firmness.Unlikeness > 0 ? firmness.Unlikeness * (1 - Likeness(glyph)) : 0);
    }

    private static Placement Slackest(List<Placement> placements) =>
        placements.OrderByDescending(placement => placement.Slack).First();

    private Glyph DrawPlain()
    {
        Outline outline = _style.IsUnhinted
            ? _glyph.Shaped with
            {
                X = ColumnFit.StemsOnly(_glyph, _style, _budget),
                Y = _rows[0].Coordinates.Value,
            }
            : _glyph.Shaped;
        return GlyphInk.Scan(_glyph.CodePoint, outline, _glyph.Hints?.Dropouts ?? DropoutControl.Plain, _budget);
    }

    private Glyph Draw(Choice choice) =>
        GlyphInk.Scan(
            _glyph.CodePoint,
            _glyph.Shaped with
            {
                X = choice.Columns.Coordinates.Value,
                Y = choice.Rows.Coordinates.Value,
            },
            choice.Dropouts,
            _budget
        );

    private sealed record Choice(Placement Columns, Placement Rows, DropoutControl Dropouts)
    {
        public double Cost => Columns.Cost + Rows.Cost + (Dropouts.Stubs ? KeptStubs : 0);
    }
}
