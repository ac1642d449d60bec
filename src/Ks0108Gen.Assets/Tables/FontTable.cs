using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Fonts.Converting;
using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets.Tables;

/// <summary>What [LcdFont] makes of a file; see <see cref="FontLayout"/>.</summary>
/// <param name="Font">The glyphs and the warnings.</param>
/// <param name="Bytes">The table.</param>
/// <param name="Ranges">The runs of consecutive characters that it holds.</param>
public sealed record FontTable(ConvertedFont Font, byte[] Bytes, IReadOnlyList<(int First, int Last)> Ranges)
{
    private const int ReplacementCharacter = 0xFFFD;

    /// <summary>The side of the smallest box that is hollow.</summary>
    private const int SmallestBox = 3;

    /// <summary>Setting the page and the column.</summary>
    private const int AddressCycles = 2;

    /// <summary>The most bus cycles to replace one character within a chip, on a line that begins on a page.</summary>
    public int Cycles
    {
        get
        {
            int widest = Font.Glyphs.Max(glyph => Math.Max(glyph.Advance, glyph.Ink.Width));
            return BitmapLayout.Pages(Font.LineHeight) * (AddressCycles + widest);
        }
    }

    public static FontTable Build(AssetFile file, FontOptions options, CancellationToken cancellation) =>
        Of(FontConverter.Convert(file, options, cancellation));

    public static FontTable Of(ConvertedFont font)
    {
        Dictionary<int, int> indexOf = font
            .Glyphs.Select((glyph, index) => (glyph.CodePoint, index))
            .ToDictionary(entry => entry.CodePoint, entry => entry.index);

        // Within a run of consecutive characters, the character and its glyph's index rise together.
        List<(int First, int Last)> ranges =
        [
            .. font
                .Glyphs.Select(glyph => glyph.CodePoint)
                .GroupBy(character => character - indexOf[character])
                .Select(run => (run.First(), run.Last())),
        ];

        List<Composition> compositions = Composition.NeededBy(indexOf.ContainsKey);
        byte version = compositions.Count > 0 ? FontLayout.ComposingVersion : FontLayout.PlainVersion;

        using var table = new MemoryStream();
        using var writer = new BinaryWriter(table);
        writer.Write([version, (byte)font.Ascent, (byte)font.LineHeight]);
        writer.Write((ushort)ranges.Count);
        writer.Write((ushort)font.Glyphs.Count);
        writer.Write((ushort)font.Kerning.Count);
        foreach ((int first, _) in ranges)
        {
            writer.Write(first);
            writer.Write((ushort)indexOf[first]);
        }

        byte[] ink = WriteGlyphs(writer, font);
        foreach (KerningPair pair in font.Kerning.OrderBy(pair => pair.First).ThenBy(pair => pair.Second))
        {
            writer.Write(FontLayout.Key(indexOf[pair.First], indexOf[pair.Second]));
            writer.Write((sbyte)pair.Adjustment);
        }

        writer.Write(ink);
        writer.Write(new byte[FontLayout.PaddingBytes]);
        if (version == FontLayout.ComposingVersion)
        {
            WriteCompositions(writer, compositions);
        }

        return new FontTable(font, table.ToArray(), ranges);
    }

    private static void WriteCompositions(BinaryWriter writer, List<Composition> compositions)
    {
        foreach (Composition composition in compositions.OrderBy(composition => composition.Key))
        {
            writer.Write(composition.Key);
            writer.Write((ushort)composition.Composed);
        }

        writer.Write((ushort)compositions.Count);
    }

    /// <summary>Writes the glyphs' records.</summary>
    /// <returns>The ink that they point to, which goes after the kerning pairs. Equal ink is held once.</returns>
    private static byte[] WriteGlyphs(BinaryWriter writer, ConvertedFont font)
    {
        Glyph replacement = ReplacementOf(font);
        var blank = new Glyph(' ', replacement.Advance, 0, 0, new DotPicture(0, 0));
        Glyph[] glyphs = [.. font.Glyphs, replacement, blank, blank with { Advance = 0 }];
        int pairsAt = (int)writer.BaseStream.Length + (glyphs.Length * FontLayout.GlyphBytes);
        int inkAt = pairsAt + (font.Kerning.Count * FontLayout.PairBytes);
        List<byte> ink = [];
        Dictionary<string, int> offsets = [];
        foreach (Glyph glyph in glyphs)
        {
            byte[] pages = PagePacker.Rows(glyph.Ink, glyph.Ink.Width, glyph.Ink.Height);
            string key = Convert.ToBase64String(pages);
            if (!offsets.TryGetValue(key, out int offset))
            {
                offset = inkAt + ink.Count;
                offsets[key] = offset;
                ink.AddRange(pages);
            }

            writer.Write(offset | (glyph.Ink.Width << (FontLayout.GlyphWidthAt * 8)));
            writer.Write([(byte)glyph.Ink.Height, (byte)glyph.Left, (byte)glyph.Top, (byte)glyph.Advance]);
        }

        return [.. ink];
    }

    /// <summary>The font's own U+FFFD if it was kept, or else a hollow box as large as a typical character.</summary>
    private static Glyph ReplacementOf(ConvertedFont font)
    {
        Glyph[] inked = [.. font.Glyphs.Where(glyph => glyph.Ink.Width > 0)];
        Glyph? own = Array.Find(inked, glyph => glyph.CodePoint == ReplacementCharacter);
        if (own is not null)
        {
            return own;
        }

        Glyph? model = Array.Find(inked, glyph => glyph.CodePoint is '0' or 'H');
        model ??= inked.OrderBy(glyph => glyph.Ink.Height).ElementAtOrDefault(inked.Length / 2);
        int width = Math.Max((model?.Advance ?? 0) - 1, SmallestBox);
        int height = Math.Max(model?.Ink.Height ?? 0, SmallestBox);
        DotPicture box = GlyphInk.Paint(width, height, (x, y) => x == 0 || y == 0 || x == width - 1 || y == height - 1);
        return new Glyph(ReplacementCharacter, Advance: width + 1, Left: 0, model?.Top ?? height, box);
    }
}
