namespace Ks0108Gen;

/// <summary>What becomes of a line that is wider than its box.</summary>
public enum TextOverflow
{
    /// <summary>It goes on in the next line.</summary>
    Wrap,

    /// <summary>It is cut at the edge of the box.</summary>
    Clip,

    /// <summary>Its end is replaced by "…", or by three dots in a font that lacks that character.</summary>
    Ellipsis,
}
