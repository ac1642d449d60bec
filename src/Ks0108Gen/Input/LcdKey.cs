namespace Ks0108Gen;

/// <summary>The four keys of a device with a small panel.</summary>
public enum LcdKey
{
    /// <summary>No key.</summary>
    None,

    /// <summary>The up button, or a knob turned counterclockwise.</summary>
    Up,

    /// <summary>The down button, or a knob turned clockwise.</summary>
    Down,

    /// <summary>The select button, or a press on the knob.</summary>
    Select,

    /// <summary>The back button, or a long press on the knob.</summary>
    Back,
}
