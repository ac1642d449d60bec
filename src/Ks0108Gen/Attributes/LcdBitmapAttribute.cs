namespace Ks0108Gen;

/// <summary>
/// Turns an image into a static partial property of type <see cref="LcdBitmap"/>. A property of type <see cref="LcdSheet"/>
/// gets the cells of a picture, the frames of an animated file, or the files of a series.
/// </summary>
/// <param name="path">
/// A PNG, SVG, BMP, GIF, JPEG, WebP, TGA, PBM, PGM or PPM file, or an XBM or other C array.
/// For a sheet, a '*' may stand for the number of each file of a series, as in "walk*.png".
/// </param>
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

    /// <summary>The gap between a sheet's cells, in dots.</summary>
    public int CellSpacing { get; set; }
}
