using System.Text;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.BitmapFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class BdfTests
{
    private static readonly string Tidy = BdfText(Assorted);

    [Fact]
    public void KeepsDotsOffsetsAndAdvances()
    {
        ConvertedFont font = Convert(Text(Tidy));

        Assert.Equal((6, 8), (font.Ascent, font.LineHeight));
        Assert.Equal((4, 0, 0, ""), font.Glyph(' ').Shape());
        Assert.Equal((5, 2, 2, "## #."), font.Glyph('A').Shape());
        Assert.Equal((37, 0, 2, Assorted[2].Picture), font.Glyph('W').Shape());
        Assert.Equal((2, -2, 8, Assorted[3].Picture), font.Glyph('j').Shape());
        Assert.Empty(font.Warnings);
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", " \n\n\t")]
    [InlineData(" ", " \t ")]
    [InlineData("CHARS 4\n", "")]
    [InlineData("CHARS 4", "CHARS 900")]
    [InlineData("ENDFONT\n", "")]
    [InlineData("PIXEL_SIZE", "FONTBOUNDINGBOX \"9 16 0 -3\"\nENCODING \"Latin\"\nPIXEL_SIZE")]
    [InlineData("STARTFONT", "COMMENT by hand\nSTARTFONT")]
    [InlineData("BITMAP", "COMMENT © Zoë\nBITMAP")]
    [InlineData("\nC0\n", "\nc000\n")]
    [InlineData("\n60\n", "\n6\n")]
    [InlineData("ENDFONT", "STARTCHAR spare\nENCODING -1\nBITMAP\n0\n0\n0\n0\n0\n0\n0\n0\nENDCHAR\nENDFONT")]
    public void ForgivesUntidyFiles(string tidy, string untidy)
    {
        Assert.Contains(tidy, Tidy, StringComparison.Ordinal);
        Assert.Equal(
            Convert(Text(Tidy)).Describe(),
            Convert(Text(Tidy.Replace(tidy, untidy, StringComparison.Ordinal))).Describe()
        );
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void ReadsAByteOrderMark(string name) =>
        Assert.Equal(
            Convert(Text(Tidy)).Describe(),
            Convert(Encoding.GetEncoding(name).GetBytes('\uFEFF' + Tidy)).Describe()
        );

    [Fact]
    public void ReadsGzip() => Assert.Equal(Convert(Text(Tidy)).Describe(), Convert(Gzip(Text(Tidy))).Describe());

    [Fact]
    public void TakesTheLineFromTheGlyphsWhenTheAscentIsZero()
    {
        ConvertedFont font = Convert(Edit("FONT_ASCENT 6\nFONT_DESCENT 2", "FONT_ASCENT 0\nFONT_DESCENT 0"));

        Assert.Equal((8, 11), (font.Ascent, font.LineHeight));
    }

    [Fact]
    public void ThresholdsGreyDots()
    {
        string grey = BdfText([new DotGlyph('A', "##.##...")]).Replace("72 72", "72 72 2", StringComparison.Ordinal);

        Assert.Equal("#.#", Convert(Text(grey)).Glyph('A').Rows());
    }

    [Fact]
    public void EnlargesToAWholeMultiple()
    {
        ConvertedFont font = Convert(Text(Tidy), size: 16);

        Assert.Equal((12, 16), (font.Ascent, font.LineHeight));
        Assert.Equal((10, 4, 4, "#### #### ##.. ##.."), font.Glyph('A').Shape());
    }

    [Theory]
    [InlineData(4)]
    [InlineData(12)]
    public void RefusesAnyOtherSize(int size) =>
        AssertRefused(ProblemKind.BadOption, "such as 8 or 16", Text(Tidy), new FontOptions { Size = size });

    [Theory]
    [InlineData("ISO8859", "1", 0xE9, 'é')]
    [InlineData("iso8859", "2", 0xA3, 'Ł')]
    [InlineData("ISO8859", "7", 0xA4, '€')]
    [InlineData("ISO8859", "10", 0xFF, 'ĸ')]
    [InlineData("ISO8859", "11", 0xA1, 'ก')]
    [InlineData("ISO8859", "14", 0xF0, 'ŵ')]
    [InlineData("ISO8859", "15", 0xA4, '€')]
    [InlineData("ISO8859", "16", 0xAA, 'Ș')]
    [InlineData("KOI8", "R", 0xF6, 'Ж')]
    [InlineData("KOI8", "U", 0xA4, 'є')]
    [InlineData("microsoft", "cp1251", 0xC6, 'Ж')]
    [InlineData("IBM", "CP437", 0xF8, '°')]
    [InlineData("IBM", "CP437", 0x03, '♥')]
    [InlineData("RAWIN", "R", 0xE9, 'й')]
    [InlineData("JISX0201.1976", "0", 0xB1, 'ｱ')]
    [InlineData("JISX0208.1983", "0", 0x2422, 'あ')]
    [InlineData("GB2312.1980", "0", 0x3021, '啊')]
    [InlineData("KSC5601.1987", "0", 0x3021, '가')]
    [InlineData("Misc", "FontSpecific", 0xE9, 'é')]
    public void MapsLegacyCodesToUnicode(string registry, string encoding, int code, char character) =>
        Assert.Equal(
            $"{character}",
            Convert(Text(BdfText([new DotGlyph(code)], registry, encoding)), new FontOptions { Ranges = "U+20-U+FFFF" })
                .Characters()
        );

    [Fact]
    public void TakesTheCharacterSetFromTheNameWhenNoPropertyGivesIt()
    {
        string text = BdfText([new DotGlyph(0xF6)], "", "")
            .Replace("FONT test", "FONT -A-B-Medium-R-Normal--8-80-72-72-C-40-KOI8-R", StringComparison.Ordinal);

        Assert.Equal("Ж", Convert(Text(text), new FontOptions { Characters = "Ж" }).Characters());
    }

    [Theory]
    [InlineData("\n60\n", "\n6G\n", "line 27 should be a row of hexadecimal digits")]
    [InlineData("\n60\n", "\n", "3 rows whose BBX states 4")]
    [InlineData("BBX 4 4", "BBX 4 2", "4 rows whose BBX states 2")]
    [InlineData("BBX 4 4 1 -1", "BBX 4 4", "4 whole numbers")]
    [InlineData("BBX 4 4", "BBX -4 4", "no valid BBX")]
    [InlineData("ENCODING 65\n", "", "no valid ENCODING")]
    [InlineData("ENDCHAR\nSTARTCHAR", "STARTCHAR", "before the glyph's ENDCHAR")]
    [InlineData("ENDCHAR\nSTARTCHAR glyph", "ENDCHAR", "ENCODING outside a glyph")]
    public void NamesWhatWouldLoseDots(string sound, string damaged, string cause) =>
        AssertRefused(ProblemKind.UnusableFile, cause, Edit(sound, damaged));

    [Theory]
    [InlineData("STARTCHAR")]
    [InlineData("ENDCHAR")]
    public void RefusesAFileCutShort(string cutBefore) =>
        AssertRefused(
            ProblemKind.UnusableFile,
            "cut short",
            Text(Tidy[..Tidy.LastIndexOf(cutBefore, StringComparison.Ordinal)])
        );

    private static byte[] Edit(string from, string to) => Text(Tidy.Replace(from, to, StringComparison.Ordinal));
}
