using System.Text;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.LayoutFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TextConversion;

namespace Ks0108Gen.Assets.Tests.Fonts.Shaping;

/// <summary>Which glyphs are chosen. What is seen is written from left to right.</summary>
public class SubstitutionTests
{
    private const char Alef = '\u0627';
    private const char Beh = '\u0628';
    private const char Lam = '\u0644';
    private const char Ka = '\u0915';
    private const char Virama = '\u094D';
    private const char VowelI = '\u093F';
    private const char Anusvara = '\u0902';

    [Theory]
    [InlineData("\u0628\u0628\u0628", "<last><middle><first>")]
    [InlineData("\u0628\u0627\u0628", "\u0628<alef><first>")]
    [InlineData("\u0628\u0628 \u0628\u0628", "<last><first> <last><first>")]
    [InlineData("\u0628\u200C\u0628", "\u0628\u0628")]
    [InlineData("\u0628\u200D", "<first>")]
    [InlineData("\u0628\u200F\u0628", "<last><first>")]
    [InlineData("\u0627\u0654", "\u0623")]
    public void JoinsArabicByTheFontsRules(string typed, string seen) => Assert.Equal(seen, Arabic().Show(typed));

    [Fact]
    public void ShapesEachPartOfAWordThatIsCut() =>
        Assert.Equal("<last><middle><first>| <last><first>", Arabic().Show(new string(Beh, 5), new() { Width = 6 }));

    [Theory]
    [InlineData("\u0628\u0628\u0628", "\uFE90\uFE92\uFE91")]
    [InlineData("\u0628\u0627\u0628", "\uFE8F\uFE8E\uFE91")]
    [InlineData("\u0644\u0627", "\uFEFB")]
    [InlineData("\u0628\u0644\u0627", "\uFEFC\uFE91")]
    [InlineData("\u0628\u200C\u0628", "\uFE8F\uFE8F")]
    public void JoinsArabicByPresentationFormsInAFontWithoutRules(string typed, string seen)
    {
        var font = new BarcodeFont($"{Alef}{Beh}{Lam}\uFE8E\uFE8F\uFE90\uFE91\uFE92\uFEFB\uFEFC");

        Assert.Equal(seen, font.Show(typed));
        Assert.Equal(seen, font.Show(typed, file: font.Bitmaps()));
    }

    [Fact]
    public void KnowsTheFormsThatUnicodeGivesEachLetter()
    {
        IEnumerable<int> forms = Enumerable
            .Range(0xFE81, 0xFEF5 - 0xFE81)
            .Concat(Enumerable.Range(0xFB50, 0xFBB2 - 0xFB50));
        var font = new BarcodeFont(string.Concat(forms.Concat(Enumerable.Range(0xFBFC, 4)).Select(form => (char)form)));
        const string Letters = "آأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىيٱٻپڀٺٿٹڤڦڄڃچڇڍڌڎڈژڑکگڳڱںڻۀہھےۓی";

        string lastForms = font.Show(
            string.Join("\n", Letters.Select(letter => $"\u200D{letter}")),
            file: font.Bitmaps()
        );

        Assert.Equal(Letters, lastForms.Replace("|", "", StringComparison.Ordinal).Normalize(NormalizationForm.FormKC));
    }

    [Fact]
    public void RefusesAFontThatCannotJoin()
    {
        byte[] font = new BarcodeFont($"{Beh}").Bitmaps();

        AssertTextRefused(ProblemKind.UnusableFile, "Use an OpenType font", font, $"{Beh}{Beh}");
        Assert.Equal("<last><first>", Arabic().Show($"{Beh}{Beh}"));
    }

    [Fact]
    public void RefusesIndicSignsInAFontWithoutRules()
    {
        byte[] font = new BarcodeFont($"{Ka}{VowelI}").Bitmaps();

        AssertTextRefused(ProblemKind.UnusableFile, "Use an OpenType font", font, $"{Ka}{VowelI}");
        Assert.Equal($"{VowelI}{Ka}", Devanagari().Show($"{Ka}{VowelI}"));
    }

    [Fact]
    public void PutsAVowelBeforeAWholeConjunct() =>
        Assert.Equal($"{VowelI}<half>{Ka}", Devanagari().Show($"{Ka}{Virama}{Ka}{VowelI}"));

    [Fact]
    public void KeepsALigatureWithinItsSyllable() =>
        Assert.Equal($"{Ka}{Anusvara}{Ka}", Devanagari().Show($"{Ka}{Anusvara}{Ka}"));

    [Fact]
    public void UsesBengalisInitialVowelOnlyAtTheStartOfAWord()
    {
        var font = new BarcodeFont("\u0995\u09C7", "initial");
        font.Tables["GSUB"] = Layout("bng2", "init", Replace((font['\u09C7'], font["initial"])));

        Assert.Equal("<initial>\u0995\u09C7\u0995 <initial>\u0995", font.Show("\u0995\u09C7\u0995\u09C7 \u0995\u09C7"));
    }

    [Theory]
    [InlineData("\u0E19\u0E49\u0E33", "\u0E19\u0E4D\u0E49\u0E32")]
    [InlineData("\u0E19\u0E49\u0E38", "\u0E19\u0E38\u0E49")]
    [InlineData("\u05D1\u05B8\u05BC", "\u05B8\u05BC\u05D1")]
    [InlineData("\u1000\u103C\u1031", "\u1031\u103C\u1000")]
    public void PutsSignsInTheOrderThatFontsExpect(string typed, string seen)
    {
        var font = new BarcodeFont(typed + seen);
        font.Tables["GSUB"] = Layout("DFLT", "liga", Replace());

        Assert.Equal(seen, font.Show(typed));
    }

    [Theory]
    [InlineData("eé\u0301", "e\u0301", "é")]
    [InlineData("e\u0301", "é", "e\u0301")]
    [InlineData("eệ", "e\u0323\u0302", "ệ")]
    [InlineData("한", "\u1112\u1161\u11AB", "한")]
    public void DrawsAWholeLetterOrItsPartsWhicheverTheFontHas(string characters, string typed, string seen)
    {
        var font = new BarcodeFont(characters);
        font.Tables["GPOS"] = Layout("DFLT", "mark", KerningFixture.Lookup());

        Assert.Equal(seen, font.Show(typed));
    }

    [Fact]
    public void MakesLigaturesAndSplitsGlyphs()
    {
        var font = new BarcodeFont("fix", "fi", "left", "right");
        font.Tables["GSUB"] = Layout(
            "latn",
            "liga ccmp",
            Ligate(font["fi"], font['f'], font['i']),
            Multiply(font['x'], font["left"], font["right"])
        );

        Assert.Equal("<fi><left><right>f", font.Show("fixf"));
    }

    [Fact]
    public void MatchesWhatComesBeforeInTheRightOrder()
    {
        var font = new BarcodeFont("abc", "other");
        font.Tables["GSUB"] = Layout(
            "latn",
            "calt",
            After([font['b'], font['a']], font['c'], 1),
            Replace((font['c'], font["other"]))
        );

        Assert.Equal("ab<other> bac", font.Show("abc bac"));
    }

    [Fact]
    public void AllowsAClassWithoutRules()
    {
        var font = new BarcodeFont("ab", "other");
        font.Tables["GSUB"] = Layout(
            "latn",
            "calt",
            OnlySecond(font['a'], font['b'], 1),
            Replace((font['b'], font["other"]))
        );

        Assert.Equal("a<other>", font.Show("ab"));
    }

    private static BarcodeFont Arabic()
    {
        var font = new BarcodeFont($"{Alef}{Beh}\u0623", "first", "middle", "last", "alef");
        font.Tables["GSUB"] = Layout(
            "arab",
            "init medi fina",
            Replace((font[Beh], font["first"])),
            Replace((font[Beh], font["middle"])),
            Replace((font[Beh], font["last"]), (font[Alef], font["alef"]))
        );
        return font;
    }

    private static BarcodeFont Devanagari()
    {
        var font = new BarcodeFont($"{Ka}{Virama}{VowelI}{Anusvara}", "half", "across");
        font.Tables["GSUB"] = Layout(
            "dev2",
            "half pres",
            Ligate(font["half"], font[Ka], font[Virama]),
            Ligate(font["across"], font[Anusvara], font[Ka])
        );
        return font;
    }
}
