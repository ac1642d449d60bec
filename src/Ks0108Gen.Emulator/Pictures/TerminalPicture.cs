using System.Text;

namespace Ks0108Gen.Emulator;

/// <summary>Draws a picture with Unicode characters, in a frame.</summary>
internal static class TerminalPicture
{
    // Unicode numbers Braille's dots down the left column, down the right one, and then along the bottom row.
    private static ReadOnlySpan<byte> BrailleBits => [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

    public static string Render(Screenshot picture, int maxColumns)
    {
        bool braille = picture.Width + 2 > maxColumns;
        int columns = braille ? (picture.Width + 1) / 2 : picture.Width;
        var text = new StringBuilder().Append('┌').Append('─', columns).Append("┐\n");
        for (int y = 0; y < picture.Height; y += braille ? 4 : 2)
        {
            text.Append('│');
            for (int column = 0; column < columns; column++)
            {
                text.Append(braille ? Braille(picture, column * 2, y) : HalfBlock(picture, column, y));
            }

            text.Append("│\n");
        }

        return text.Append('└').Append('─', columns).Append('┘').ToString();
    }

    private static char HalfBlock(Screenshot picture, int x, int y) =>
        " ▀▄█"[(picture.GetPixel(x, y) ? 1 : 0) + (picture.GetPixel(x, y + 1) ? 2 : 0)];

    private static char Braille(Screenshot picture, int x, int y)
    {
        int cell = 0x2800;
        for (int i = 0; i < 8; i++)
        {
            cell |= picture.GetPixel(x + (i % 2), y + (i / 2)) ? BrailleBits[i] : 0;
        }

        return (char)cell;
    }
}
