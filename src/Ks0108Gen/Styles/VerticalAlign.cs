namespace Ks0108Gen;

/// <summary>Which part of a text lies at y, or against that part of the box.</summary>
public enum VerticalAlign
{
    /// <summary>The top of the first line.</summary>
    Top,

    /// <summary>Its middle.</summary>
    Middle,

    /// <summary>The bottom of the last line.</summary>
    Bottom,

    /// <summary>The baseline of the first line, on which the letters stand. In a box, it is the same as <see cref="Top"/>.</summary>
    Baseline,
}
