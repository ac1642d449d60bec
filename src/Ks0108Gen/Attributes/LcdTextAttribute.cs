namespace Ks0108Gen;

/// <summary>
/// Turns a constant text into a static partial property of type <see cref="LcdBitmap"/>. The text is shaped at build time:
/// Arabic letters join, Hebrew runs from right to left, and Thai and Indic marks sit where they belong.
/// </summary>
/// <param name="path">A font file, in any format that <see cref="LcdFontAttribute"/> takes.</param>
/// <param name="text">The text, in the order in which it is typed. "\n" starts a new line.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Field | AttributeTargets.Method, Inherited = false)]
public sealed class LcdTextAttribute(string path, string text) : Attribute
{
    /// <summary>The font file, looked up beside the source file and then from the project's folder.</summary>
    public string Path { get; } = path;

    /// <summary>The text that the bitmap shows.</summary>
    public string Text { get; } = text;

    /// <summary>Pixels per em. Outline fonts need it; bitmap and pixel fonts have a size of their own.</summary>
    public int Size { get; set; }

    /// <summary>Which font of a collection (TTC) to take, from 0.</summary>
    public int Face { get; set; }

    /// <summary>The bitmap's width, in which lines wrap. By default it is as wide as the longest line.</summary>
    public int Width { get; set; }

    /// <summary>Where each line lies. If not set, right-to-left text lies at the right and other text at the left.</summary>
    public HorizontalAlign Align { get; set; }

    /// <summary>Whether the text as a whole reads from right to left. If not set, each paragraph's first letter decides.</summary>
    public bool RightToLeft { get; set; }

    /// <summary>Rows from one line to the next, in place of the font's own.</summary>
    public int LineHeight { get; set; }

    /// <summary>Rows from the top of a line to its baseline, in place of the font's own.</summary>
    public int Ascent { get; set; }

    /// <summary>Whether to cut off the clear rows above and below the text and, without <see cref="Width"/>, the clear columns beside it.</summary>
    public bool Trim { get; set; }
}
