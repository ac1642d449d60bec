namespace Ks0108Gen;

public sealed partial class Canvas
{
    /// <summary>Draws text. A line break starts a new line, and a character that the font lacks shows as a box.</summary>
    /// <param name="font">The font.</param>
    /// <param name="x">Where each line begins, or its centre or end if the style aligns it so.</param>
    /// <param name="y">The top of the first line, or the text's middle, bottom or baseline if the style aligns it so.</param>
    /// <param name="text">A string, an interpolated string, or a span of UTF-16 or UTF-8.</param>
    /// <param name="style">Ink, alignment, scale and the rest.</param>
    /// <returns>The pen's x after the last line, or its y if the text runs up or down.</returns>
    public int DrawText(LcdFont font, int x, int y, ReadOnlySpan<char> text, TextStyle style = default) =>
        DrawAt(new Clusters(font.Table, new CodePoints(text)), x, y, style);

    /// <inheritdoc cref="DrawText(LcdFont, int, int, ReadOnlySpan{char}, TextStyle)"/>
    public int DrawText(LcdFont font, int x, int y, ReadOnlySpan<byte> text, TextStyle style = default) =>
        DrawAt(new Clusters(font.Table, new CodePoints(text)), x, y, style);

    /// <inheritdoc cref="DrawText(LcdFont, int, int, ReadOnlySpan{char}, TextStyle)"/>
    public int DrawText(LcdFont font, int x, int y, string? text, TextStyle style = default) =>
        DrawText(font, x, y, text.AsSpan(), style);

    /// <inheritdoc cref="DrawText(LcdFont, int, int, ReadOnlySpan{char}, TextStyle)"/>
    public int DrawText(LcdFont font, int x, int y, ref InterpolatedText text, TextStyle style = default)
    {
        int pen = DrawText(font, x, y, text.Written, style);
        text.Release();
        return pen;
    }

    /// <summary>Draws text in a box: wrapped or shortened, aligned within the box and clipped to it.</summary>
    /// <param name="font">The font.</param>
    /// <param name="box">The box. Inverse text fills all of it.</param>
    /// <param name="text">A string, an interpolated string, or a span of UTF-16 or UTF-8.</param>
    /// <param name="style">Ink, alignment, scale and the rest.</param>
    public void DrawText(LcdFont font, Area box, ReadOnlySpan<char> text, TextStyle style = default) =>
        BoxLayout.Draw(Surface, new Clusters(font.Table, new CodePoints(text)), style, SurfaceBounds(box));

    /// <inheritdoc cref="DrawText(LcdFont, Area, ReadOnlySpan{char}, TextStyle)"/>
    public void DrawText(LcdFont font, Area box, ReadOnlySpan<byte> text, TextStyle style = default) =>
        BoxLayout.Draw(Surface, new Clusters(font.Table, new CodePoints(text)), style, SurfaceBounds(box));

    /// <inheritdoc cref="DrawText(LcdFont, Area, ReadOnlySpan{char}, TextStyle)"/>
    public void DrawText(LcdFont font, Area box, string? text, TextStyle style = default) =>
        DrawText(font, box, text.AsSpan(), style);

    /// <inheritdoc cref="DrawText(LcdFont, Area, ReadOnlySpan{char}, TextStyle)"/>
    public void DrawText(LcdFont font, Area box, ref InterpolatedText text, TextStyle style = default)
    {
        DrawText(font, box, text.Written, style);
        text.Release();
    }

    private int DrawAt(in Clusters text, int x, int y, in TextStyle style)
    {
        long moved = PointLayout.Draw(Surface, text, style, SurfaceX(x), SurfaceY(y));
        return TextTurn.Pen(x, y, moved, style.Rotation);
    }
}
