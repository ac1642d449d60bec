namespace Ks0108Gen;

/// <summary>Turns an image into a static partial property of type <see cref="LcdBitmap"/>, or <see cref="LcdSheet"/> if it has cells.</summary>
/// <param name="path">A PNG, BMP, GIF, JPEG, WebP, TGA, PBM, PGM, PPM or XBM file.</param>
// Every kind of member is allowed so that the generator can explain a misuse, in one diagnostic.
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Method, Inherited = false)]
public sealed class LcdBitmapAttribute(string path) : LcdImageAttribute(path)
{
    /// <summary>Keeps the image's transparency, so that only its opaque part covers the background. It doubles the table.</summary>
    public bool Mask { get; set; }

    /// <summary>The width of a sheet's cells, in dots.</summary>
    public int CellWidth { get; set; }

    /// <summary>The height of a sheet's cells, in dots.</summary>
    public int CellHeight { get; set; }
}
