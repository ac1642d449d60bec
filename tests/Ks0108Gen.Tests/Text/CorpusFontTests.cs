using System.Text.Json;
using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Tests;

public class CorpusFontTests
{
    public static TheoryData<string> BitmapFonts => Corpus.Inputs("fonts/bitmap");

    [CorpusTheory]
    [InlineData("5x8", 844)]
    [InlineData("6x10", 979)]
    [InlineData("helvR12", 1465)]
    public void AsciiTakesAtMostHalfAsMuchAgainAsInU8g2(string font, int u8g2Bytes) =>
        Assert.InRange(
            Build($"fonts/bitmap/{font}.bdf", new FontOptions { Ranges = "U+0020-U+007E" }).Length,
            1,
            u8g2Bytes * 3 / 2
        );

    [CorpusTheory]
    [MemberData(nameof(BitmapFonts))]
    public void EveryGlyphIsDrawnExactly(string file)
    {
        using var answers = JsonDocument.Parse(File.ReadAllText(Corpus.PathOf(file + ".expected.json")));
        JsonProperty[] glyphs =
        [
            .. answers.RootElement.EnumerateObject().Where(glyph => !char.IsControl(glyph.Name[0])),
        ];
        var font = new LcdFont(
            Build(file, new FontOptions { Characters = string.Concat(glyphs.Select(glyph => glyph.Name)) })
        );
        foreach (JsonProperty glyph in glyphs)
        {
            var canvas = new Canvas(48, 48);
            string[] rows = glyph.Value.GetProperty("rows").Deserialize<string[]>();
            (int left, int top) = (
                10 + glyph.Value.GetProperty("left").GetInt32(),
                19 + font.Ascent - glyph.Value.GetProperty("top").GetInt32()
            );
            Assert.Equal(10 + glyph.Value.GetProperty("advance").GetInt32(), canvas.DrawText(font, 10, 19, glyph.Name));
            AssertPicture(canvas, (x, y) => rows.ElementAtOrDefault(y - top)?.ElementAtOrDefault(x - left) == '#');
        }
    }

    private static byte[] Build(string file, FontOptions options) =>
        FontTable.Build(AssetFile.Read(Corpus.PathOf(file), file), options, default).Bytes;
}
