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

    /// <summary>In dots at that size. Smaller specks are what sampling makes of a sharp notch.</summary>
    private const int LeastReferenceArea = 4;

    private static readonly DropoutControl WithoutStubs = new(Nearest: true, Stubs: false);
    private static readonly DropoutControl WithStubs = new(Nearest: true, Stubs: true);

    private readonly FontStyle _style;
    private readonly WorkBudget _budget;
    private readonly List<Placement> _rows;
    private readonly Topology _design;

    /// <summary>What the outline gives with its hints alone, or with those that we supply to an unhinted font.</summary>
    private readonly Lazy<Glyph> _plain;

    public GlyphFit(GlyphSource source, FontStyle style, WorkBudget budget)
    {
        Source = source;
        _style = style;
        _budget = budget;
        _rows = RowFit.Solve(source, style, budget);
        _plain = new(DrawPlain);
        _design = MeasureDesign();
    }

    public GlyphSource Source { get; }

    /// <summary>The share of dots that a fitted glyph has in common with the plain one.</summary>
    public double Likeness(Glyph fitted) => fitted.Overlap(_plain.Value);

    public Glyph Choose(Firmness firmness)
    {
        List<Placement> columns = ColumnFit.Solve(Source, _style, firmness, _budget);
        var search = new Search(this, firmness, new Choice(columns[0], _rows[0], WithoutStubs));
        search.Try(search.Best with { Columns = Slackest(columns), Rows = Slackest(_rows) });

        // Drawing every combination takes three times as long and finds little more, so one choice is varied at a time.
        for (int round = 0; round < Rounds; round++)
        {
            search.Try(search.Best with { Dropouts = WithoutStubs });
            search.Try(search.Best with { Dropouts = WithStubs });
            foreach (Placement placement in _rows)
            {
                search.Try(search.Best with { Rows = placement });
            }

            foreach (Placement placement in columns)
            {
                search.Try(search.Best with { Columns = placement });
            }
        }

        return search.BestGlyph;
    }

    private static Placement Slackest(List<Placement> placements) =>
        placements.OrderByDescending(placement => placement.Slack).First();

    private Topology MeasureDesign()
    {
        // A glyph that reaches more than two ems from the pen is enlarged less, to bound the work.
        Outline design = Source.Design;
        double reach = design.X.Concat(design.Y).Max(Math.Abs);
        double size = Math.Max(_style.Size, reach / 2);
        Outline enlarged = design.Scale(Math.Max(1, ReferenceSize / size));
        return Topology.Of(Scan(enlarged, WithoutStubs).Ink, LeastReferenceArea, _budget);
    }

    private Glyph DrawPlain()
    {
        Outline outline = Source.Shaped;
        if (_style.IsUnhinted)
        {
            outline = outline with { X = ColumnFit.StemsOnly(Source, _style, _budget), Y = _rows[0].Coordinates.Value };
        }

        return Scan(outline, Source.Hints?.Dropouts ?? DropoutControl.Plain);
    }

    private Glyph Draw(Choice choice)
    {
        double[] x = choice.Columns.Coordinates.Value;
        double[] y = choice.Rows.Coordinates.Value;
        return Scan(Source.Shaped with { X = x, Y = y }, choice.Dropouts);
    }

    private Glyph Scan(Outline outline, DropoutControl dropouts) =>
        GlyphInk.Scan(Source.CodePoint, outline, dropouts, _budget);

    private sealed record Choice(Placement Columns, Placement Rows, DropoutControl Dropouts)
    {
        public double Cost => Columns.Cost + Rows.Cost + (Dropouts.Stubs ? KeptStubs : 0);
    }

    /// <summary>Draws choices, and keeps the one whose cost and faults are least.</summary>
    private sealed class Search
    {
        private readonly GlyphFit _fit;
        private readonly Firmness _firmness;
        private readonly bool _wantsSymmetry;
        private readonly long _lastStep;
        private readonly HashSet<Choice> _tried;
        private double _leastCost;

        public Search(GlyphFit fit, Firmness firmness, Choice first)
        {
            _fit = fit;
            _firmness = firmness;
            _tried = [first];
            Best = first;
            BestGlyph = fit.Draw(first);
            _wantsSymmetry = BestGlyph.IsSymmetrical();
            _leastCost = first.Cost + CostOfFaults(BestGlyph);
            _lastStep = fit._budget.Spent + SearchSteps;
        }

        public Choice Best { get; private set; }

        public Glyph BestGlyph { get; private set; }

        public void Try(Choice choice)
        {
            bool canWin = choice.Cost < _leastCost;
            bool hasTime = _fit._budget.Spent < _lastStep;
            if (!canWin || !hasTime || _tried.Contains(choice))
            {
                return;
            }

            _tried.Add(choice);
            Glyph glyph = _fit.Draw(choice);
            double cost = choice.Cost + CostOfFaults(glyph);
            if (cost < _leastCost)
            {
                Best = choice;
                BestGlyph = glyph;
                _leastCost = cost;
            }
        }

        private double CostOfFaults(Glyph glyph)
        {
            var topology = Topology.Of(glyph.Ink, leastArea: 1, _fit._budget);
            double cost = ChangedTopology * topology.DistanceTo(_fit._design);
            if (_wantsSymmetry && !glyph.IsSymmetrical())
            {
                cost += LostSymmetry;
            }

            if (_firmness.Unlikeness > 0)
            {
                cost += _firmness.Unlikeness * (1 - _fit.Likeness(glyph));
            }

            return cost;
        }
    }
}
