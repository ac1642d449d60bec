using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Fonts.Converting;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.BitmapFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class FontFormatTests
{
    [Theory]
    [InlineData("wOF2\0\u0001\0\0", "WOFF2")]
    [InlineData("%!PS-AdobeFont-1.0: Test", "Type 1")]
    [InlineData("\u0080\u0001\0\0\0\0%!", "Type 1")]
    [InlineData("6\u0004\0\u0008", "PSF")]
    [InlineData("SplineFontDB: 3.0", "FontForge project")]
    public void KnowsFormatsThatItRefuses(string start, string name)
    {
        Assert.True(IsFont(Text(start)));
        AssertRefused(ProblemKind.UnusableFile, name, Text(start));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("version https://git-lfs.github.com/spec/v1", "git lfs pull")]
    [InlineData("<!DOCTYPE html>", "web page")]
    [InlineData("\u0089PNG\r\n", "not a font")]
    [InlineData("\0\0\u0001\0\u0001\0", "not a font")]
    [InlineData("true story", "not a font")]
    [InlineData("\u001F\u008Bnot gzip at all", "gzip")]
    public void KnowsWhatIsNoFont(string start, string cause)
    {
        Assert.False(IsFont(Text(start)));
        AssertRefused(ProblemKind.UnusableFile, cause, Text(start));
    }

    [Fact]
    public void KnowsEveryFormatThatItReads() =>
        Assert.All(
            [
                Bdf(Assorted),
                Gzip(Pcf(Assorted)),
                OutlineFont().Sfnt(),
                OutlineFont().Woff(),
                OpenTypeFixture.Collection(OutlineFont()),
                CffFixture.Font().Sfnt(),
            ],
            font => Assert.True(IsFont(font))
        );

    [Theory]
    [InlineData("CBDT", "colour pictures")]
    [InlineData("CFF2", "static")]
    [InlineData("name", "no outlines")]
    public void SaysWhatAFontHasInPlaceOfOutlines(string table, string cause) =>
        AssertRefused(ProblemKind.UnusableFile, cause, OutlineFont().With("glyf", []).With(table, [0]).Sfnt());

    [Fact]
    public void NamesAMissingTable() =>
        AssertRefused(ProblemKind.UnusableFile, "no 'hmtx' table", OutlineFont().With("hmtx", null).Sfnt());

    [Fact]
    public void NamesATableCutShort() =>
        AssertRefused(ProblemKind.UnusableFile, "'loca' table is cut short", OutlineFont().Sfnt()[..^1]);

    [Fact]
    public void ReadsWoff() =>
        Assert.Equal(
            Convert(OutlineFont().Sfnt(), size: 20).Describe(),
            Convert(OutlineFont().Woff(), size: 20).Describe()
        );

    [Fact]
    public void ChoosesTheFaceOfACollection()
    {
        byte[] collection = OpenTypeFixture.Collection(OutlineFont(), OutlineFont().Add('A', 300, []));

        Assert.Equal("~", Convert(collection, size: 12).Characters());
        Assert.Equal("A~", Convert(collection, new FontOptions { Size = 12, Face = 1 }).Characters());
        AssertRefused(ProblemKind.BadOption, "from 0 to 1", collection, new FontOptions { Size = 12, Face = 2 });
    }

    [Theory]
    [InlineData(3, 1, "A", new[] { 4, 0, 0, 4, 0, 0, 0, 65, 0xFFFF, 0, 65, 0xFFFF, -64, 1, 0, 0xFFFF })]
    [InlineData(0, 3, "B", new[] { 4, 0, 0, 2, 0, 0, 0, 66, 0, 65, 0, 2, 0, 1 })]
    [InlineData(3, 0, "A\uF041", new[] { 6, 0, 0, 0xF041, 1, 1 })]
    [InlineData(1, 0, "°", new[] { 6, 0, 0, 0xA1, 1, 1 })]
    [InlineData(3, 10, "😀", new[] { 12, 0, 0, 0, 0, 0, 0, 1, 1, 0xF600, 0x7FFF, 0xFFFF, 0, 1 })]
    public void ReadsCharacterMaps(int platform, int encoding, string expected, int[] subtable)
    {
        byte[] font = OutlineFont()
            .With("cmap", OpenTypeFixture.CharacterMap(platform, encoding, Words(subtable)))
            .Sfnt();

        Assert.Equal(expected, Convert(font, new FontOptions { Size = 12, Ranges = "U+20-U+1FFFF" }).Characters());
    }

    [Fact]
    public void RefusesAFontWithoutUnicode() =>
        AssertRefused(
            ProblemKind.UnusableFile,
            "no Unicode",
            OutlineFont().With("cmap", OpenTypeFixture.CharacterMap(3, 2, Words(2))).Sfnt()
        );

    [Theory]
    [InlineData(0, 12, 16)]
    [InlineData(0x80, 11, 15)]
    public void TakesTheLineFromTheMetricsThatTheFontPrefers(int selection, int ascent, int lineHeight)
    {
        ConvertedFont font = Convert(
            OutlineFont().With("OS/2", [.. new byte[62], .. Words(selection, 0, 0, 660, -170, 130, 0, 0)]).Sfnt(),
            size: 16
        );

        Assert.Equal((ascent, lineHeight), (font.Ascent, font.LineHeight));
    }

    private static bool IsFont(byte[] bytes) => FontConverter.IsFont(new AssetFile("test.font", bytes));
}
