namespace Ks0108Gen;

/// <summary>
/// The options that bitmaps and animations share. They apply in this order: colour key, crop, turn, flip, scale,
/// style, threshold or dither, invert.
/// </summary>
public abstract class LcdImageAttribute : Attribute
{
    private protected LcdImageAttribute(string path) => Path = path;

    /// <summary>The file, looked up beside the source file and then from the project's folder.</summary>
    public string Path { get; }

    /// <summary>The order of the bytes, if the file is a C array. By default it is read as XBM.</summary>
    public ArrayLayout ArrayLayout { get; set; }

    /// <summary>A colour that counts as transparent, such as "#FF00FF".</summary>
    public string? Transparent { get; set; }

    /// <summary>The width in dots. Given alone, it keeps the aspect.</summary>
    public int Width { get; set; }

    /// <summary>The height in dots. Given alone, it keeps the aspect.</summary>
    public int Height { get; set; }

    /// <summary>How the picture meets a <see cref="Width"/> and a <see cref="Height"/> of another aspect.</summary>
    public Fit Fit { get; set; }

    /// <summary>The first column of the source to keep.</summary>
    public int CropX { get; set; }

    /// <summary>The first row of the source to keep.</summary>
    public int CropY { get; set; }

    /// <summary>How many columns of the source to keep; by default, the rest.</summary>
    public int CropWidth { get; set; }

    /// <summary>How many rows of the source to keep; by default, the rest.</summary>
    public int CropHeight { get; set; }

    /// <summary>Degrees clockwise: 0, 90, 180 or 270.</summary>
    public int Rotate { get; set; }

    /// <summary>Swaps left and right. On a sheet that is cut from one picture, it also reverses the cell numbers in each row.</summary>
    public bool FlipX { get; set; }

    /// <summary>Swaps top and bottom. On a sheet that is cut from one picture, it also reverses the order of the rows.</summary>
    public bool FlipY { get; set; }

    /// <summary>What kind of picture it is: a colour icon, a line drawing or a photo.</summary>
    public ImageStyle Style { get; set; }

    /// <summary>A pixel is dark where its luma is below this; by default 128, or what the <see cref="Style"/> chooses.</summary>
    public int Threshold { get; set; } = 128;

    /// <summary>How greys become patterns of dots.</summary>
    public Dither Dither { get; set; }

    /// <summary>Swaps dark and clear. Transparent pixels stay clear.</summary>
    public bool Invert { get; set; }
}
