using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>Draws runs side by side on one baseline.</summary>
internal interface ILineDrawer
{
    /// <param name="runs">From left to right.</param>
    DrawnLine Draw(IReadOnlyList<Run> runs);
}

/// <summary>The glyphs of a line, placed from the left end of its baseline.</summary>
internal sealed class DrawnLine
{
    /// <param name="pieces">The glyphs, and whatever joins them.</param>
    /// <param name="advance">Where the pen ends.</param>
    public DrawnLine(IEnumerable<PlacedDots> pieces, int advance)
    {
        Pieces = [.. pieces.Where(piece => piece.Dots.Width > 0)];
        Left = Pieces.Select(piece => piece.Left).Append(0).Min();
        Width = Pieces.Select(piece => piece.Right()).Append(advance).Max() - Left;
    }

    /// <summary>None is empty, or has a clear margin.</summary>
    public IReadOnlyList<PlacedDots> Pieces { get; }

    /// <summary>0, unless ink reaches further left.</summary>
    public int Left { get; }

    /// <summary>From <see cref="Left"/> to the end of the advance or the ink.</summary>
    public int Width { get; }
}
