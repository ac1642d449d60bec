namespace Ks0108Gen;

/// <summary>How the picture is turned on the panel.</summary>
public enum Rotation
{
    /// <summary>The canvas's top left is the panel's top left.</summary>
    None,

    /// <summary>Portrait. The canvas's top left is the panel's top right.</summary>
    Clockwise90,

    /// <summary>The canvas's top left is the panel's bottom right.</summary>
    Clockwise180,

    /// <summary>Portrait. The canvas's top left is the panel's bottom left.</summary>
    Clockwise270,
}
