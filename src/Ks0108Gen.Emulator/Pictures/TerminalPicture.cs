using System.Text;

namespace Ks0108Gen.Emulator;

/// <summary>Draws a picture with Unicode characters, in a frame.</summary>
internal static class TerminalPicture
{
    /// <summary>The columns, and also the lines, that the frame adds.</summary>
    public const int FrameSize = 2;

    /// <summary>The rows of dots in a block character.</summary>
    public const int BlockHeight = 2;

    private const int BrailleWidth = 2;
    private const int BrailleHeight = 4;
    private const char BlankBraille = '\u2800';

    // Unicode numbers Braille's dots down the left column, down the right one, and then along the bottom row.
    private static ReadOnlySpan<byte> BrailleBits => [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

    public static string Render(Screenshot picture, int maxColumns)
    {
        bool useBraille = picture.Width + FrameSize > maxColumns;
        int cellWidth = useBraille ? BrailleWidth : 1;
        int cellHeight = useBraille ? BrailleHeight : BlockHeight;
        int columns = (picture.Width + cellWidth - 1) / cellWidth;

        var text = new StringBuilder();
        text.Append('┌').Append('─', columns).Append("┐\n");
        for (int y = 0; y < picture.Height; y += cellHeight)
        {
            text.Append('│');
            for (int x = 0; x < picture.Width; x += cellWidth)
            {
                text.Append(useBraille ? Braille(picture, x, y) : Block(picture, x, y));
            }

            text.Append("│\n");
        }

        text.Append('└').Append('─', columns).Append('┘');
        return text.ToString();
    }

    private static char Block(Screenshot picture, int x, int y) =>
        (Upper: picture.GetPixel(x, y), Lower: picture.GetPixel(x, y + 1)) switch
        {
            (Upper: false, Lower: false) => ' ',
            (Upper: true, Lower: false) => '▀',
            (Upper: false, Lower: true) => '▄',
            (Upper: true, Lower: true) => '█',
        };

    private static char Braille(Screenshot picture, int x, int y)
    {
        int cell = BlankBraille;
        for (int dot = 0; dot < BrailleBits.Length; dot++)
        {
            if (picture.GetPixel(x + (dot % BrailleWidth), y + (dot / BrailleWidth)))
            {
                cell |= BrailleBits[dot];
            }
        }

        return (char)cell;
    }
}
