namespace Ks0108Gen;

/// <summary>Turns a GIF or a series of images into a static partial property of type <see cref="LcdAnimation"/>.</summary>
/// <param name="path">A GIF, or a file name with '*' in place of the frame's number, as in "walk*.png".</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Method, Inherited = false)]
public sealed class LcdAnimationAttribute(string path) : LcdImageAttribute(path)
{
    /// <summary>The panel's column at which the animation's left edge sits.</summary>
    public int X { get; set; }

    /// <summary>The panel's row at which the animation's top edge sits.</summary>
    public int Y { get; set; }

    /// <summary>Milliseconds for every frame. By default a GIF keeps its own delays, and a series gets 100.</summary>
    public int FrameDelay { get; set; }
}
