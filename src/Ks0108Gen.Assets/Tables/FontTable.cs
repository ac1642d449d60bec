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
    /// <summary>The most bus cycles to replace one character within a chip, on a line that begins on a page.</summary>
    public int Cycles =>
        BitmapLayout.Pages(Font.LineHeight) * (2 + Font.Glyphs.Max(glyph => Math.Max(glyph.Advance, glyph.Ink.Width)));

    public static FontTable Build(AssetFile file, FontOptions options, CancellationToken cancellation) =>
        Of(FontConverter.Convert(file, options, cancellation));

    public static FontTable Of(ConvertedFont font)
    {
        Dictionary<int, int> indexOf = font
            .Glyphs.Select((glyph, index) => (glyph.CodePoint, index))
            .ToDictionary(entry => entry.CodePoint, entry => entry.index);
        List<(int First, int Last)> ranges =
        [
            .. font
                .Glyphs.Select(glyph => glyph.CodePoint)
                .GroupBy(character => character - indexOf[character])
                .Select(run => (run.First(), run.Last())),
        ];

        using var table = new MemoryStream();
        using var writer = new BinaryWriter(table);
        writer.Write([FontLayout.Version, (byte)font.Ascent, (byte)font.LineHeight]);
        writer.Write((ushort)ranges.Count);
        writer.Write((ushort)font.Glyphs.Count);
        writer.Write((ushort)font.Kerning.Count);
        foreach ((int first, _) in ranges)
        {
            writer.Write(first);
            writer.Write((ushort)indexOf[first]);
        }

        Glyph replacement = ReplacementOf(font);
        var blank = new Glyph(' ', replacement.Advance, 0, 0, new DotPicture(0, 0));
        Glyph[] glyphs = [.. font.Glyphs, replacement, blank, blank with { Advance = 0 }];
        int inkAt =
            (int)table.Length + (glyphs.Length * FontLayout.GlyphBytes) + (font.Kerning.Count * FontLayout.PairBytes);
        List<byte> ink = [];
        Dictionary<string, int> offsets = [];
        foreach (Glyph glyph in glyphs)
        {
            byte[] pages = PagePacker.Rows(glyph.Ink, glyph.Ink.Width, glyph.Ink.Height);
            string key = Convert.ToBase64String(pages);
            if (!offsets.TryGetValue(key, out int offset))
            {
                offset = offsets[key] = inkAt + ink.Count;
                ink.AddRange(pages);
            }

            writer.Write(offset | (glyph.Ink.Width << 24));
            writer.Write([(byte)glyph.Ink.Height, (byte)glyph.Left, (byte)glyph.Top, (byte)glyph.Advance]);
        }

        foreach (KerningPair pair in font.Kerning.OrderBy(pair => pair.First).ThenBy(pair => pair.Second))
        {
            writer.Write((indexOf[pair.First] << 16) | indexOf[pair.Second]);
            writer.Write((sbyte)pair.Adjustment);
        }

        writer.Write([.. ink, .. new byte[FontLayout.PaddingBytes]]);
        return new FontTable(font, table.ToArray(), ranges);
    }

    /// <summary>The font's own U+FFFD if it was kept, or else a hollow box as large as a typical character.</summary>
    private static Glyph ReplacementOf(ConvertedFont font)
    {
        Glyph[] inked = [.. font.Glyphs.Where(glyph => glyph.Ink.Width > 0)];
        if (Array.Find(inked, glyph => glyph.CodePoint == 0xFFFD) is { } own)
        {
            return own;
        }

        Glyph? model = Array.Find(inked, glyph => glyph.CodePoint is '0' or 'H')
            ?? inked.OrderBy(glyph => glyph.Ink.Height).ElementAtOrDefault(inked.Length / 2);
        int advance = Math.Max(model?.Advance ?? 0, 4);
        (int width, int height) = (advance - 1, Math.Max(model?.Ink.Height ?? 0, 3));
        DotPicture box = GlyphInk.Paint(width, height, (x, y) => x == 0 || y == 0 || x == width - 1 || y == height - 1);
        return new Glyph(0xFFFD, advance, 0, model?.Top ?? box.Height, box);
    }
}
