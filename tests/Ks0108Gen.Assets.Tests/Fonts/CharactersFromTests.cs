using System.Text;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tables;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.BitmapFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class CharactersFromTests
{
    private static readonly byte[] Latin = Bdf("ABCFXaeéßЖ{}".Select(letter => new DotGlyph(letter, "#")));
    private static readonly byte[] Japanese = Bdf(
        "ABéЖ温度年設定😀".EnumerateRunes().Select(letter => new DotGlyph(letter.Value, "##"))
    );

    [Fact]
    public void TakesTheValuesOfAResxAndNothingElse()
    {
        AssetFile resx = Resx(
            """
            <!-- <data name="x"><value>C</value></data> -->
            <resheader name="version"><value>X</value></resheader>
            <schema><data name="a"><value>F</value></data></schema>
            <data name="ß" xml:space="preserve"><value>A&#xE9;</value><comment>e</comment></data>
            <data name="typed" type="System.String, mscorlib"><value><![CDATA[B]]></value></data>
            <data name="bare">Ж</data>
            <data name="empty" />
            <data name="picture" mimetype="application/x-microsoft.net.object.bytearray.base64"><value>aaaa</value></data>
            <data name="colour" type="System.Drawing.Color, System.Drawing"><value>a</value></data>
            """
        );
        ConvertedFont font = Merge(From(Latin, resx));

        Assert.Equal("ABéЖ", font.Characters());
        Assert.Empty(font.Warnings);
    }

    [Theory]
    [InlineData("A{0}{1,-5:F1}", "A")]
    [InlineData("{0:X2}", "ABCF")]
    [InlineData("{0:#Ж}", "Ж")]
    [InlineData("{{A}}", "A{}")]
    public void AFormatItemGivesOnlyWhatItMayDraw(string value, string expected) =>
        Assert.Equal(expected, Merge(From(Latin, Resx($"<data name='a'><value>{value}</value></data>"))).Characters());

    [Fact]
    public void KeepsWhatNumbersHyphensAndAnEllipsisNeed()
    {
        byte[] full = Bdf(Enumerable.Range(' ', 95).Append('…').Select(code => new DotGlyph(code)));

        Assert.Equal(" %'+,-./0123456789:A…", Merge(From(full, TextFile("A"))).Characters());
    }

    [Theory]
    [InlineData("utf-8", "")]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "")]
    [InlineData("utf-16BE", "\uFEFF")]
    [InlineData("utf-32", "\uFEFF")]
    public void ReadsEveryUnicodeEncoding(string name, string mark)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        ConvertedFont font = Merge(
            From(
                Japanese,
                new AssetFile("a.txt", encoding.GetBytes(mark + "温度\r\n\t😀")),
                new AssetFile(
                    "B.RESX",
                    encoding.GetBytes(mark + "<?xml version='1.0' encoding='utf-8'?><root><data>年</data></root>")
                )
            )
        );

        Assert.Equal("年度温😀", font.Characters());
        Assert.Empty(font.Warnings);
    }

    [Theory]
    [InlineData("windows-1251", 'Æ', "Ж")]
    [InlineData("ISO-8859-1", 'é', "é")]
    public void ReadsTheCodePageThatXmlDeclares(string name, char stored, string expected)
    {
        byte[] xml = Bytes.Text($"<?xml version=\"1.0\" encoding=\"{name}\"?><root><data>{stored}</data></root>");

        Assert.Equal(expected, Merge(From(Latin, new AssetFile("a.resx", xml))).Characters());
    }

    [Fact]
    public void ReadsTheEscapesOfJsonAndXml() =>
        Assert.Equal(
            "度温😀",
            Merge(From(Japanese, TextFile(@"\u6E29 &#x5EA6; \uD83D\uDE00"))).Characters().Replace("A", "")
        );

    [Theory]
    [InlineData("a.txt", "Gr\u00FC\u00DFe", "not text in UTF-8 or UTF-16. Save it as UTF-8")]
    [InlineData("a.txt", "\u0016\u0004\u0016\u0004", "not text")]
    [InlineData("a.resx", "<root>\n<data></root>", "not valid XML at line 2")]
    [InlineData("a.resx", "", "not valid XML")]
    [InlineData("a.resx", "<!DOCTYPE root [<!ENTITY a 'AAAA'>]><root><data>&a;</data></root>", "not valid XML")]
    public void RefusesWhatItCannotReadForSure(string name, string content, string part) =>
        AssertRefused(ProblemKind.UnusableFile, name, part, From(Latin, new AssetFile(name, Bytes.Text(content))));

    [Fact]
    public void RefusesAnOptionWithoutFiles() =>
        AssertRefused(ProblemKind.BadOption, "test.font", "names no file", From(Latin));

    [Fact]
    public void AddsToCharacters()
    {
        FontSource source = From(Latin, TextFile("A"), TextFile(""));

        Assert.Equal("Aß", Merge(source with { Options = source.Options with { Characters = "ß" } }).Characters());
    }

    [Fact]
    public void ServesTheFontsThatFollow()
    {
        ConvertedFont font = Merge(From(Latin, TextFile("AЖ温")), Source(Japanese));

        Assert.Equal("AЖ温", font.Characters());
        Assert.Equal(["#", "#", "##"], font.Glyphs.Select(glyph => glyph.Rows()));
        Assert.Empty(font.Warnings);
    }

    [Fact]
    public void ServesTheFontsThatGoBefore()
    {
        ConvertedFont font = Merge(Source(Latin), From(Japanese, TextFile("Ж温")));

        Assert.Equal("ABCFXae{}ßéЖ温", font.Characters());
        Assert.Equal("#", font.Glyph('Ж').Rows());
    }

    [Fact]
    public void AFallbackMayWaitForATranslation() =>
        Assert.Empty(Merge(From(Latin, TextFile("A")), Source(Bdf(new DotGlyph('温')))).Warnings);

    [Fact]
    public void ABoxIsReportedWithItsFileAndString()
    {
        AssetFile resx = Resx(
            "<data name='Fine'><value>A温</value></data><data name='Title'><value>Aあ\U0001FAE8</value></data>"
        );
        ConvertedFont font = Merge(From(Latin, resx), From(Japanese, resx));

        AssertWarns(
            ProblemKind.MissingCharacters,
            "2 characters that no font of the property can draw: 'あ' (U+3042), U+1FAE8. See 'Title'",
            font,
            "Strings.resx"
        );
    }

    [Fact]
    public void TheAdviceToAddAFontWorks()
    {
        FontSource first = From(Latin, TextFile("A\n温"));

        AssertWarns(
            ProblemKind.MissingCharacters,
            "See line 2 for the first. Add a second [LcdFont]",
            Merge(first),
            "a.txt"
        );
        Assert.Empty(Merge(first, Source(Japanese)).Warnings);
    }

    [Theory]
    [InlineData("e\u0301", "é")]
    [InlineData("e\u0323\u0302", "ệ")]
    [InlineData("\u1112\u1161\u11AB", "한")]
    [InlineData("x\u0301", "x\u0301")]
    [InlineData("e\u00ADx\u200B\uFE0F\u2028", "ex")]
    public void HoldsWhatTheRuntimeWillLookUp(string text, string expected)
    {
        byte[] accents = Bdf("exéệ\u0301\u00AD".Select(letter => new DotGlyph(letter)));
        ConvertedFont font = Merge(From(accents, TextFile(text)), Source(Bdf(new DotGlyph('한'), new DotGlyph('-'))));

        Assert.Equal("-" + expected, font.Characters());
        Assert.Empty(font.Warnings);
        Assert.Empty(Coverage.MissingFrom(text, FontTable.Of(font).Ranges));
    }

    [Fact]
    public void ABlankGlyphIsAsBadAsNone() =>
        AssertWarns(
            ProblemKind.MissingCharacters,
            "'B'",
            Merge(From(Bdf(new DotGlyph('A'), new DotGlyph('B', ".")), TextFile("AB"))),
            "a.txt"
        );

    [Fact]
    public void WhatTheRuntimeDrawsWithALookAlikeIsNoLoss()
    {
        ConvertedFont font = Merge(From(Bdf(new DotGlyph('A'), new DotGlyph('-')), TextFile("A \u2212\u202F\u200E")));

        Assert.Equal("-A", font.Characters());
        Assert.Empty(font.Warnings);
    }

    private static FontSource From(byte[] font, params AssetFile[] files) =>
        Source(font, new FontOptions { CharactersFrom = "*" }) with
        {
            CharacterFiles = files,
        };

    private static AssetFile TextFile(string text) => new("a.txt", Encoding.UTF8.GetBytes(text));

    private static AssetFile Resx(string content) =>
        new("Strings.resx", Encoding.UTF8.GetBytes($"<root>{content}</root>"));
}
