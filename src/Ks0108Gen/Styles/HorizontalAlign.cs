namespace Ks0108Gen;

/// <summary>Which part of a line lies at x, or against that part of the box.</summary>
public enum HorizontalAlign
{
    /// <summary>Its beginning.</summary>
    Left,

    /// <summary>Its centre.</summary>
    Center,

    /// <summary>Its end.</summary>
    Right,
}
