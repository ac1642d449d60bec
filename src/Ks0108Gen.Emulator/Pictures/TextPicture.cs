namespace Ks0108Gen.Emulator;

/// <summary>Reads pictures drawn with '#' and '.'.</summary>
internal static class TextPicture
{
    private const char ByteOrderMark = '\uFEFF';

    public static Screenshot Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        string[] rows = text.TrimStart(ByteOrderMark)
            .Trim()
            .ReplaceLineEndings("\n")
            .Split('\n', StringSplitOptions.TrimEntries);
        for (int y = 0; y < rows.Length; y++)
        {
            int stray = rows[y].AsSpan().IndexOfAnyExcept('#', '.');
            if (stray >= 0)
            {
                throw new FormatException(
                    $"Line {y + 1} of the picture holds '{rows[y][stray]}'. Use '#' for a dark dot and '.' for a clear one."
                );
            }

            if (rows[y].Length == 0 || rows[y].Length != rows[0].Length)
            {
                throw new FormatException(
                    $"Line {y + 1} of the picture has {rows[y].Length} dots. Give every line the same number, at least one."
                );
            }
        }

        return new Screenshot(rows[0].Length, rows.Length, (x, y) => rows[y][x] == '#');
    }
}
