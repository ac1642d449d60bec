using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Tests;

/// <summary>Fonts made for tests.</summary>
internal static class TestFonts
{
    private static readonly byte[] TinyTable = FontTable
        .Of(
            new ConvertedFont(
                Ascent: 3,
                LineHeight: 4,
                [
                    new Glyph(' ', 2, 0, 0, new DotPicture(0, 0)),
                    Drawn('H', 4, 0, 3, "#.#\n###\n#.#"),
                    Drawn('I', 2, 0, 3, "#\n#\n#"),
                    Drawn('L', 4, 0, 3, "#..\n#..\n###"),
                    Drawn('T', 4, 0, 3, "###\n.#.\n.#."),
                    Drawn('j', 2, -1, 2, ".#\n.#\n#."),
                    Drawn('°', 2, 0, 3, "#"),
                    Drawn('€', 3, 0, 2, "##"),
                    Drawn(0x1F600, 4, 0, 3, "#.#\n...\n###"),
                ],
                [new KerningPair('L', 'T', -1)],
                []
            )
        )
        .Bytes;

    /// <summary>Three rows above the baseline and one below; "LT" is kerned by -1.</summary>
    public static LcdFont Tiny => new(TinyTable);

    /// <summary>Glyphs of any size and offset for 'a' to 'z' and some far characters, with random kerning.</summary>
    public static ConvertedFont Scrambled(Random random)
    {
        int[] characters = [' ', .. Enumerable.Range('a', 26), 0x416, 0x4E2D, 0x10348];
        int largest = random.Next(2) == 0 ? 9 : 21;
        Glyph[] glyphs =
        [
            .. characters.Select(character =>
            {
                (int width, int height) = (random.Next(1, largest), random.Next(1, largest));
                var dots = new Screenshot(width, height, (x, y) =>
                    (x, y) == (0, 0) || (x, y) == (width - 1, height - 1) || random.Next(2) == 0
                );
                return Drawn(character, random.Next(3, 12), random.Next(-3, 4), random.Next(-2, 14), dots.ToString());
            }),
        ];
        KerningPair[] pairs =
        [
            .. from a in characters
            from b in characters
            where random.Next(6) == 0
            select new KerningPair(a, b, random.Next(2) == 0 ? -2 : 1),
        ];
        return new ConvertedFont(random.Next(5, 12), random.Next(8, 16), glyphs, pairs, []);
    }

    public static byte[] Table(int ascent, int lineHeight, params Glyph[] glyphs) =>
        FontTable
            .Of(new ConvertedFont(ascent, lineHeight, [.. glyphs.OrderBy(glyph => glyph.CodePoint)], [], []))
            .Bytes;

    public static Glyph Drawn(int character, int advance, int left, int top, string picture)
    {
        string[] rows = picture.Split('\n');
        var dots = new DotPicture(rows[0].Length, rows.Length);
        for (int i = 0; i < dots.Width * dots.Height; i++)
        {
            dots[i % dots.Width, i / dots.Width] = rows[i / dots.Width][i % dots.Width] == '#';
        }

        return new Glyph(character, advance, left, top, dots);
    }
}
