namespace Ks0108Gen;

/// <summary>How greys become dots.</summary>
public enum Dither
{
    /// <summary>A plain threshold, for drawings and icons.</summary>
    None,

    /// <summary>Error diffusion that keeps every tone, for photos.</summary>
    FloydSteinberg,

    /// <summary>Error diffusion with more contrast, for small photos.</summary>
    Atkinson,

    /// <summary>A regular pattern, which stays still from frame to frame.</summary>
    Bayer,
}
