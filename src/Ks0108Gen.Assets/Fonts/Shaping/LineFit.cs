using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>
/// Puts shaped glyphs on whole dots, from left to right. Rounding alone would break joins and merge marks with their
/// letters, so glyphs are moved a little until they touch where their designs touch, and nowhere else.
/// </summary>
/// <param name="zoom">How many times as large the enlarged designs are.</param>
/// <param name="budget">Pays for the work.</param>
internal sealed class LineFit(double zoom, WorkBudget budget)
{
    /// <summary>How many of the glyphs before it a glyph is compared with.</summary>
    private const int NeighbourCount = 8;

    /// <summary>The moves that a base may make, the best first.</summary>
    private static readonly (int Right, int Outward)[] BaseMoves = [(0, 0), (-1, 0), (1, 0), (2, 0)];

    /// <summary>The same for a mark. Outward is away from the middle of its base.</summary>
    private static readonly (int Right, int Outward)[] MarkMoves =
    [
        (0, 0),
        (0, 1),
        (0, -1),
        (1, 0),
        (-1, 0),
        (0, 2),
        (1, 1),
        (-1, 1),
    ];

    private readonly List<Placed> _placed = [];
    private readonly List<PlacedDots> _bridges = [];
    private Placed? _base;

    /// <summary>Adds a glyph that moves the pen. It keeps its designed distance from the advance of the one before.</summary>
    public void AddBase(DesignedPlace place) => _base = Add(place, PenFor(place.X), BaseMoves, outward: 0);

    /// <summary>Adds a glyph that belongs to the last base, and follows that base's ink.</summary>
    public void AddMark(DesignedPlace place)
    {
        Placed owner = _base!;
        double distance = place.X - owner.Place.X;
        int x = owner.X + Outline.Round(distance + owner.Place.Fitted.Shift - place.Fitted.Shift);
        bool isAbove = EnlargedMiddle(place) > EnlargedMiddle(owner.Place);
        Add(place, x, MarkMoves, outward: isAbove ? 1 : -1);
    }

    /// <param name="designedEnd">Where shaping leaves the pen.</param>
    public DrawnLine Finish(double designedEnd) =>
        new([.. _placed.Select(glyph => glyph.Dots), .. _bridges], PenFor(designedEnd));

    private static int Area(Glyph glyph) => glyph.Ink.Width * glyph.Ink.Height;

    /// <summary>How many neighbours are touched against the design, or are missed against it.</summary>
    private static int Faults(PlacedDots dots, List<Neighbour> neighbours) =>
        neighbours.Count(neighbour => dots.Touches(neighbour.Glyph.Dots) != neighbour.IsJoined);

    private int PenFor(double designedX)
    {
        if (_base is null)
        {
            return Outline.Round(designedX);
        }

        FittedGlyph previous = _base.Place.Fitted;
        double kerning = designedX - _base.Place.X - previous.DesignedAdvance;
        return _base.X + previous.Glyph.Advance + Outline.Round(kerning);
    }

    private Placed Add(DesignedPlace place, int x, (int Right, int Outward)[] moves, int outward)
    {
        PlacedDots dots = place.Fitted.Glyph.At(x, Outline.Round(place.Y));
        int area = Area(place.Fitted.Enlarged) + (moves.Length * Area(place.Fitted.Glyph));
        budget.Spend((long)NeighbourCount * area);
        List<Neighbour> neighbours =
        [
            .. _placed
                .Skip(_placed.Count - NeighbourCount)
                .Select(other => new Neighbour(other, Contact(place, other.Place))),
        ];

        (int right, int away) = moves
            .OrderBy(move => Faults(dots.Move(move.Right, move.Outward * outward), neighbours))
            .First();
        var placed = new Placed(place, x + right, dots.Move(right, away * outward));
        foreach (
            Neighbour neighbour in neighbours.Where(other => other.IsJoined && !placed.Dots.Touches(other.Glyph.Dots))
        )
        {
            Dot contact = neighbour.Contact[neighbour.Contact.Count / 2];
            double contactX = placed.X + (contact.X / zoom);
            double contactY = place.Y + (contact.Y / zoom);
            _bridges.AddRange(Contacts.Bridge(placed.Dots, neighbour.Glyph.Dots, contactX, contactY));
        }

        _placed.Add(placed);
        return placed;
    }

    /// <summary>The dots of an enlarged glyph that touch another, measured from its origin.</summary>
    private List<Dot> Contact(DesignedPlace place, DesignedPlace other)
    {
        // Many fonts let letters meet without overlapping, so their distance must never be rounded up.
        int right = (int)((other.X - place.X) * zoom);
        int up = (int)((other.Y - place.Y) * zoom);
        return [.. place.Fitted.Enlarged.At(0, 0).DotsTouching(other.Fitted.Enlarged.At(right, up))];
    }

    private double EnlargedMiddle(DesignedPlace place) =>
        (place.Y * zoom) + place.Fitted.Enlarged.Top - (place.Fitted.Enlarged.Ink.Height / 2.0);

    /// <param name="Place">As shaped.</param>
    /// <param name="X">The column of its origin.</param>
    /// <param name="Dots">Its ink.</param>
    private sealed record Placed(DesignedPlace Place, int X, PlacedDots Dots);

    /// <param name="Glyph">One that is already placed.</param>
    /// <param name="Contact">Where the enlarged designs touch.</param>
    private sealed record Neighbour(Placed Glyph, List<Dot> Contact)
    {
        public bool IsJoined => Contact.Count > 0;
    }
}
