namespace Ks0108Gen;

/// <summary>What a shape or a text does to the dots that it covers.</summary>
public enum Ink
{
    /// <summary>Makes them dark.</summary>
    Dark,

    /// <summary>Makes them clear.</summary>
    Clear,

    /// <summary>Swaps dark and clear, so that drawing twice restores the picture.</summary>
    Invert,
}
