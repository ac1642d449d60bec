using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.BitmapFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.KerningFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.NameFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class GlyphNameTests
{
    private const string Wifi = "### .#.";
    private const string Plus = ".#. ### .#.";

    private static readonly DotGlyph[] Icons =
    [
        new(0xF1EB, Wifi) { Name = "wifi" },
        new(0xF240, "####") { Name = "battery_full" },
        new('A', Plus) { Name = "/art/icons/plus.png" },
        new(1, "##") { Name = "dash" },
        new(0xAD, "#.#") { Name = "eyes" },
    ];

    public static TheoryData<string> Namings => ["post", "cff 0", "cff 1", "cff 2"];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void HoldsOnlyTheNamedGlyphsOfABitmapFont(bool compiled)
    {
        byte[] bytes = compiled ? Pcf(Icons) : Bdf(Icons);
        ConvertedFont font = Convert(bytes, new FontOptions { Glyphs = " wifi,battery-full;\n plus, wifi," });

        Assert.Equal([("wifi", 0xF1EB), ("battery-full", 0xF240), ("plus", 'A')], font.Names);
        Assert.Equal([Plus, Wifi, "####"], font.Glyphs.Select(glyph => glyph.Rows()));
        Assert.Empty(font.Warnings);
    }

    [Theory]
    [MemberData(nameof(Namings))]
    public void ReadsTheNamesOfAnOutlineFont(string naming)
    {
        OpenTypeFixture font =
            naming == "post"
                ? Outlines().With("post", Post("wifi", "plus"))
                : Outlines().With("CFF ", CffNames(naming[^1] - '0', "wifi", "plus"));
        ConvertedFont converted = Convert(font.Sfnt(), new FontOptions { Glyphs = "plus, WiFi" });

        Assert.Equal([("plus", 0xE000), ("WiFi", 0xF1EB)], converted.Names);
        Assert.Equal((Plus, Wifi), (converted.Named("plus").Rows(), converted.Named("WiFi").Rows()));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ReadsLigatures(bool extended)
    {
        byte[] ligature = Ligature(2, 3, 4, 5, 5);
        byte[] gsub = Gpos([extended ? Extended(4, ligature) : LookupOfType(4, ligature)], ("latn", "rlig", [0]));
        byte[] font = Outlines().Add('a', 512, []).Add('_', 512, []).Add('d', 512, []).With("GSUB", gsub).Sfnt();

        Assert.Equal(Plus, Convert(font, new FontOptions { Glyphs = "a-dd" }).Named("a-dd").Rows());
    }

    [Fact]
    public void AnExactNameWinsOverALikeOne()
    {
        byte[] font = Bdf(new DotGlyph(0xE000) { Name = "a_b" }, new DotGlyph(0xE001) { Name = "ab" });

        Assert.Equal([("ab", 0xE001)], Convert(font, new FontOptions { Glyphs = "ab" }).Names);
    }

    [Fact]
    public void AUserCanGiveNames()
    {
        ConvertedFont font = Convert(Bdf(Icons), new FontOptions { Glyphs = "online = wifi, radio=U+F1EB" });

        Assert.Equal([("online", 0xF1EB), ("radio", 0xF1EB)], font.Names);
        Assert.Single(font.Glyphs);
    }

    [Fact]
    public void GlyphsThatTextCannotReachGetFreePrivateCodePoints()
    {
        byte[] bytes = Bdf([
            .. Icons,
            new DotGlyph(-1, "# #") { Name = "spare" },
            new DotGlyph(0xE000) { Name = "dot" },
        ]);
        ConvertedFont font = Convert(bytes, new FontOptions { Glyphs = "spare, dash, eyes, dot" });

        Assert.Equal([("spare", 0xE001), ("dash", 0xE002), ("eyes", 0xE003), ("dot", 0xE000)], font.Names);
        Assert.Equal(["#", "# #", "##", "#.#"], font.Glyphs.Select(glyph => glyph.Rows()));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AnIconNeverTakesAnotherFontsCharacter(bool iconsFirst)
    {
        FontSource text = Source(
            Bdf(new DotGlyph('A'), new DotGlyph(0xE000)),
            new FontOptions { Characters = "A\uE000" }
        );
        FontSource icons = Source(Bdf(Icons), new FontOptions { Glyphs = "plus" });
        ConvertedFont font = iconsFirst ? Merge(icons, text) : Merge(text, icons);

        Assert.Equal([("plus", 0xE001)], font.Names);
        Assert.Equal(("#", Plus), (font.Glyph('A').Rows(), font.Named("plus").Rows()));
    }

    [Fact]
    public void AnIconNeverHidesAMissingCharacter()
    {
        ConvertedFont font = Merge(
            Source(Bdf(new DotGlyph('B')), new FontOptions { Characters = "AB\uE000" }),
            Source(Bdf(Icons), new FontOptions { Glyphs = "plus" })
        );

        Assert.Equal("B\uE001", font.Characters());
        AssertWarns(ProblemKind.MissingCharacters, "'A' (U+0041), U+E000", font);
    }

    [Fact]
    public void AFontsOwnCodesAreNoCodePoints() =>
        Assert.Equal(
            [("plus", 0xE000)],
            Convert(Text(BdfText(Icons, "", "")), new FontOptions { Glyphs = "plus" }).Names
        );

    [Fact]
    public void AGlyphThatIsHeldAnywayIsShared()
    {
        ConvertedFont font = Convert(Bdf(Icons), new FontOptions { Characters = "A", Glyphs = "plus" });

        Assert.Equal([("plus", 'A')], font.Names);
        Assert.Equal("A", font.Characters());
    }

    [Theory]
    [InlineData("fa-wifi", "no glyph named 'fa-wifi'. Use one that it has, such as 'wifi', or")]
    [InlineData("batery-full", "such as 'battery_full', or")]
    [InlineData("zebra", "no glyph named 'zebra'. Give its code point")]
    [InlineData("x=U+F000", "no glyph at U+F000")]
    [InlineData("->", "cannot name a constant")]
    [InlineData("wifi=", "cannot name a constant")]
    [InlineData("wifi, Wi-Fi=plus", "'wifi' already has. Give it another name, as in 'other=plus'")]
    public void SaysWhatIsWrongWithAName(string glyphs, string part) =>
        AssertRefused(ProblemKind.BadOption, part, Bdf(Icons), new FontOptions { Glyphs = glyphs });

    [Fact]
    public void AFontWithoutNamesNeedsCodePoints()
    {
        byte[] font = Outlines().Sfnt();

        AssertRefused(
            ProblemKind.BadOption,
            "no names for its glyphs, so 'wifi' was not found. Give its code point, as in Glyphs = \"wifi=U+F1EB\"",
            font,
            new FontOptions { Glyphs = "wifi" }
        );
        Assert.Equal(Wifi, Convert(font, new FontOptions { Glyphs = "wifi=U+F1EB" }).Named("wifi").Rows());
    }

    [Fact]
    public void RefusesABlankIcon() =>
        AssertRefused(
            ProblemKind.NoCharacters,
            "no ink in the glyph 'ghost'",
            Bdf([.. Icons, new DotGlyph(0xE000, "..") { Name = "ghost" }]),
            new FontOptions { Glyphs = "wifi, ghost" }
        );

    [Fact]
    public void DamagedNamesMatterOnlyWhenOneIsUsed()
    {
        byte[] font = Outlines().With("post", Post("wifi")[..^1]).Sfnt();

        Assert.Single(Convert(font, new FontOptions { Ranges = "U+F1EB" }).Glyphs);
        AssertRefused(ProblemKind.UnusableFile, "'post' table is cut short", font, new FontOptions { Glyphs = "wifi" });
    }

    [Fact]
    public void BoundsLigaturesThatShareTheirLists()
    {
        byte[] set = [.. Words([5000, .. Enumerable.Repeat(10002, 5000)]), .. Words(1, 1)];
        byte[] subtable = [.. Words([1, 10006, 5000, .. Enumerable.Repeat(10016, 5000), 2, 1, 1, 5000, 0]), .. set];
        byte[] font = Outlines().With("GSUB", Gpos([LookupOfType(4, subtable)])).Sfnt();

        AssertRefused(ProblemKind.OverLimit, "too complex", font, new FontOptions { Glyphs = "wifi" });
    }

    /// <summary>A pixel font of 8 px, whose second glyph has no code point.</summary>
    private static OpenTypeFixture Outlines() =>
        new OpenTypeFixture().Add(0xF1EB, 512, Pixels(Wifi, 128)).Add(-1, 512, Pixels(Plus, 128));
}
