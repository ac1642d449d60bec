namespace Ks0108Gen;

/// <summary>How a bitmap meets what is under it.</summary>
public enum DrawMode
{
    /// <summary>Its opaque part replaces what is there. A bitmap without a mask is all opaque.</summary>
    Masked,

    /// <summary>Its whole rectangle replaces what is there.</summary>
    Copy,

    /// <summary>Its dark dots make dots dark.</summary>
    Set,

    /// <summary>Its dark dots make dots clear.</summary>
    Clear,

    /// <summary>Its dark dots swap dark and clear.</summary>
    Xor,
}
