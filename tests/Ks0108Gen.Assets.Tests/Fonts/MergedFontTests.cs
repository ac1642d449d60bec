using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.BitmapFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.KerningFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class MergedFontTests
{
    private static readonly byte[] Latin = Bdf("ABЖ".Select(letter => new DotGlyph(letter, "#")));

    /// <summary>With an ascent of 9 and a descent of 1.</summary>
    private static readonly byte[] Chinese = Text(
        BdfText("BCЖ中".Select(letter => new DotGlyph(letter, "## ##", Advance: 9, Bottom: -1)))
            .Replace("ASCENT 6\nFONT_DESCENT 2", "ASCENT 9\nFONT_DESCENT 1", StringComparison.Ordinal)
    );

    [Fact]
    public void TheFirstFontWinsAndAllShareABaseline()
    {
        ConvertedFont font = Merge(Source(Latin), Source(Chinese, new FontOptions { Characters = "BC中" }));

        Assert.Equal(("ABC中", 9, 11), (font.Characters(), font.Ascent, font.LineHeight));
        Assert.Equal((4, 0, 1, "#"), font.Glyph('B').Shape());
        Assert.Equal((9, 0, 1, "## ##"), font.Glyph('中').Shape());
        Assert.Empty(font.Warnings);
    }

    [Fact]
    public void AFontGivesOnlyWhatItsAttributeChoosesIfAnotherChoosesTheRest()
    {
        ConvertedFont font = Merge(Source(Latin, new FontOptions { Characters = "A" }), Source(Chinese));

        Assert.Equal(["#", "## ##", "## ##"], font.Glyphs.Select(glyph => glyph.Rows()));
    }

    [Fact]
    public void WhatOneFontLacksComesFromAnother()
    {
        ConvertedFont font = Merge(
            Source(Latin, new FontOptions { Characters = "A中" }),
            Source(Chinese, new FontOptions { Characters = "AC" })
        );

        Assert.Equal("AC中", font.Characters());
        Assert.Empty(font.Warnings);
    }

    [Fact]
    public void WhatAllLackIsReportedForTheFontThatAsked()
    {
        ConvertedFont font = Merge(
            Source(Latin),
            Source(Chinese, new FontOptions { Characters = "Aあ" }, "second.bdf")
        );

        AssertWarns(ProblemKind.MissingCharacters, "a character that was asked for: 'あ'", font, "second.bdf");
    }

    [Fact]
    public void AnIconFontDoesNotStandInForLetters()
    {
        byte[] icons = Text(BdfText([new DotGlyph('é'), new DotGlyph(0x118)], "", ""));
        ConvertedFont font = Merge(
            Source(Latin, new FontOptions { Characters = "Aé" }),
            Source(icons, new FontOptions { Ranges = "U+118" })
        );

        AssertWarns(ProblemKind.MissingCharacters, "'é'", font);
    }

    [Fact]
    public void ABlankGlyphDoesNotHideAnInkedOne()
    {
        byte[] blanks = Bdf(new DotGlyph(' ', ".", Advance: 7), new DotGlyph('A', "."), new DotGlyph('x'));
        ConvertedFont font = Merge(Source(blanks), Source(Bdf(new DotGlyph(' ', "#"), new DotGlyph('A', "##"))));

        Assert.Equal((7, "##"), (font.Glyph(' ').Advance, font.Glyph('A').Rows()));
    }

    [Fact]
    public void AFontThatGivesNothingLeavesTheLineAlone()
    {
        ConvertedFont font = Merge(Source(Latin), Source(Chinese, new FontOptions { Characters = "B" }));

        Assert.Equal((6, 8), (font.Ascent, font.LineHeight));
    }

    [Fact]
    public void EachFontKernsOnlyItsOwnGlyphs()
    {
        ConvertedFont font = Merge(Kerned("AB", 1), Kerned("BCD", 2));

        Assert.Equal(
            ["AA1", "AB1", "BA1", "BB1", "CC2", "CD2", "DC2", "DD2"],
            font.Kerning.Select(pair => $"{(char)pair.First}{(char)pair.Second}{pair.Adjustment}")
        );

        static FontSource Kerned(string letters, int dots)
        {
            OpenTypeFixture fixture = new();
            Array.ForEach([.. letters], letter => fixture.Add(letter, 512, Simple(Oval(64, 0, 448, 640))));
            fixture.With("GPOS", Gpos([Lookup(ClassPairs(1..3, 1..3, 64 * dots))], ("latn", "kern", [0])));
            return Source(fixture.Sfnt(), new FontOptions { Size = 16 });
        }
    }

    [Fact]
    public void AnErrorNamesTheFontThatHasIt()
    {
        AssertRefused(
            ProblemKind.UnusableFile,
            "cut.bdf",
            "cut short",
            Source(Latin),
            Source(Chinese[..^30], name: "cut.bdf")
        );
        AssertRefused(
            ProblemKind.OverLimit,
            "wide.bdf",
            "advance is 300",
            Source(Latin),
            Source(Bdf(new DotGlyph('z', Advance: 300)), name: "wide.bdf")
        );
    }

    [Fact]
    public void AnIconFontThatWasLeftToItsLatin1IsRefused() =>
        AssertRefused(
            ProblemKind.NoCharacters,
            "icons.bdf",
            "U+F1EB",
            Source(Latin),
            Source(Bdf(new DotGlyph(0xF1EB)), name: "icons.bdf")
        );

    [Fact]
    public void TheLimitOnGlyphsHoldsForTheWhole()
    {
        var all = new FontOptions { Ranges = "U+4E00-U+9FFF" };

        AssertRefused(
            ProblemKind.OverLimit,
            "large.bdf",
            "20001 glyphs",
            Source(Bdf(Enumerable.Range(0x4E00, 10_000).Select(code => new DotGlyph(code))), all),
            Source(Bdf(Enumerable.Range(0x7800, 10_001).Select(code => new DotGlyph(code))), all, "large.bdf")
        );
    }
}
