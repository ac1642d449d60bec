namespace Ks0108Gen;

/// <summary>What kind of picture an image is, which decides what must survive when it becomes dots.</summary>
public enum ImageStyle
{
    /// <summary>Each dot follows its own brightness. It suits black-and-white art at its own size.</summary>
    Plain,

    /// <summary>Keeps the outline of the shape, and chooses a threshold for the inside. It suits colour icons.</summary>
    Icon,

    /// <summary>Keeps every stroke connected, however thin or pale. It suits drawings that are scaled down.</summary>
    LineArt,

    /// <summary>Stretches the contrast, and dithers.</summary>
    Photo,
}
