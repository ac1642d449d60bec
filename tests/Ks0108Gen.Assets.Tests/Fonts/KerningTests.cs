using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.KerningFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class KerningTests
{
    private const int A = 1;
    private const int T = 2;
    private const int V = 3;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ReadsTheKernTable(bool apple) =>
        Assert.Equal("AV-1", Pairs(Font().With("kern", Kern(A, V, -128, apple))));

    [Fact]
    public void ReadsGlyphPairsClassPairsAndExtensions()
    {
        Assert.Equal("AV-1", Pairs(Lookup(GlyphPair(A, V, -128))));
        Assert.Equal("AV-1", Pairs(Extension(GlyphPair(A, V, -128))));
        Assert.Equal("AT2 AV2 TT2 TV2", Pairs(Lookup(ClassPairs(A..T, T..V, 256))));
    }

    [Fact]
    public void TheFirstSubtableOfALookupDecides()
    {
        Assert.Equal("AT2", Pairs(Lookup(GlyphPair(A, V, 0), ClassPairs(A..A, T..V, 256))));
        Assert.Equal("AT2", Pairs(Lookup(ClassPairs(A..A, T..T, 256), GlyphPair(A, V, 128))));
    }

    [Fact]
    public void LookupsAddUp() =>
        Assert.Equal("AV3", Pairs(Lookup(GlyphPair(A, V, 128)), Lookup(GlyphPair(A, V, 256))));

    [Fact]
    public void ScriptsDoNotAddUp()
    {
        byte[][] lookups = [Lookup(ClassPairs(A..A, T..V, 256)), Lookup(GlyphPair(A, V, 128))];

        Assert.Equal(
            "AT2 AV1",
            Pairs(Font().With("GPOS", Gpos(lookups, ("cyrl", "kern", [0]), ("latn", "kern", [1]))))
        );
    }

    [Theory]
    [InlineData("kern", "AT1")]
    [InlineData("dist", "AV-1")]
    public void TheKernTableServesOnlyWhereGposHasNoKerning(string feature, string expected) =>
        Assert.Equal(
            expected,
            Pairs(
                Font()
                    .With("kern", Kern(A, V, -128))
                    .With("GPOS", Gpos([Lookup(GlyphPair(A, T, 128))], ("DFLT", feature, [0])))
            )
        );

    [Fact]
    public void KeepsOnlyPairsThatAreWantedAndShow()
    {
        byte[] font = Font().With("kern", Kern(A, V, -128)).Sfnt();

        Assert.Empty(Convert(font, new FontOptions { Characters = "AT" }).Kerning);
        Assert.Empty(Convert(font, new FontOptions { Kerning = false }).Kerning);
        Assert.Empty(Convert(Font().With("kern", Kern(A, V, -60)).Sfnt()).Kerning);
        Assert.Equal([new KerningPair('A', 'V', -2)], Convert(font, size: 16).Kerning);
    }

    [Fact]
    public void LeavesAClearColumnBetweenTheLettersOfAnOutlineFont()
    {
        ConvertedFont font = Convert(
            OutlineFont().Add('l', 320, Simple(Box(128, 0, 192, 640))).With("kern", Kern(2, 2, -640)).Sfnt(),
            size: 16
        );

        Assert.Equal(2, font.Glyph('l').Advance + Assert.Single(font.Kerning).Adjustment);
    }

    [Fact]
    public void RefusesAWideAdjustment() =>
        AssertRefused(ProblemKind.OverLimit, "by 128 dots", Font().With("kern", Kern(A, V, 128 * 128)).Sfnt());

    [Theory]
    [InlineData(20, true)]
    [InlineData(22, false)]
    public void KernsThousandsOfGlyphsUpToTheLimit(int firsts, bool fits)
    {
        var font = new OpenTypeFixture();
        for (int i = 0; i < 3000; i++)
        {
            font.Add(0x4E00 + i, 512, Pixels("#. ##", 128));
        }

        byte[] bytes = font.With("GPOS", Gpos([Lookup(ClassPairs(1..firsts, 1..3000, -128))], ("hani", "kern", [0])))
            .Sfnt();
        var options = new FontOptions { Ranges = "U+4E00-U+59B7" };

        if (fits)
        {
            Assert.Equal(60_000, Convert(bytes, options).Kerning.Count);
        }
        else
        {
            AssertRefused(ProblemKind.OverLimit, "Kerning = false", bytes, options);
        }
    }

    private static OpenTypeFixture Font() =>
        "ATV".Aggregate(new OpenTypeFixture(), (font, letter) => font.Add(letter, 512, Pixels("#. ##", 128)));

    private static string Pairs(params byte[][] lookups) =>
        Pairs(Font().With("GPOS", Gpos(lookups, ("latn", "kern", [.. Enumerable.Range(0, lookups.Length)]))));

    private static string Pairs(OpenTypeFixture font) =>
        string.Join(
            ' ',
            Convert(font.Sfnt())
                .Kerning.Select(pair =>
                    FormattableString.Invariant($"{(char)pair.First}{(char)pair.Second}{pair.Adjustment}")
                )
        );
}
