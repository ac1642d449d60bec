namespace Ks0108Gen;

/// <summary>How a picture meets a size of another aspect.</summary>
public enum Fit
{
    /// <summary>All of it is kept, centred, with transparent margins.</summary>
    Contain,

    /// <summary>It fills the size, and what is left over is cut off.</summary>
    Cover,

    /// <summary>It is distorted to the size.</summary>
    Stretch,
}
