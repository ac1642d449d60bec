using Ks0108Gen.Assets.Fonts.Shaping;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TextConversion;

namespace Ks0108Gen.Assets.Tests.Fonts.Shaping;

public class TextLayoutTests
{
    private static readonly BarcodeFont Font = new("abcdef12-()!日本語。เกา");

    private static readonly byte[] Small = BitmapFixture.Bdf(
        new DotGlyph('a', "## ##", Advance: 4, Left: 1),
        new DotGlyph('j', "# # # # # # # # # #", Advance: 1, Left: -1, Bottom: -3),
        new DotGlyph('_', ".")
    );

    [Theory]
    [InlineData("a\nb", "a|b")]
    [InlineData("a\r\nb\rc\u2028d", "a|b|c|d")]
    [InlineData("a\n\nb", "a| |b")]
    [InlineData("a\tb\u00A0c\u2011d", "a b c-d")]
    [InlineData("\uFEFFa\u200Bb\u00ADc\uFE0F\u200Dd\u0007", "abcd")]
    public void BreaksAtLineEndsAndDrawsNothingInvisible(string text, string seen) =>
        Assert.Equal(seen, Font.Show(text));

    [Theory]
    [InlineData("ab cd ef", "ab cd|ef   ")]
    [InlineData("abc    def", "abc  |def  ")]
    [InlineData("abc-def", "abc- |def  ")]
    [InlineData("abc -12", "abc  |-12  ")]
    [InlineData("abc\u00ADdef", "abc- |def  ")]
    [InlineData("abc\u200Bdef", "abc  |def  ")]
    [InlineData("a bc\u00A0d", "a    |bc d ")]
    [InlineData("a bcd !", "a    |bcd !")]
    [InlineData("ab ( cd)", "ab   |( cd)")]
    [InlineData("abcdefa b", "abcde|fa b ")]
    [InlineData("abcde! f", "abcd |e! f ")]
    [InlineData("abcde !", "abcd |e !  ")]
    [InlineData("abcd(ef)", "abcd |(ef) ")]
    [InlineData("a!!!!!!", "a!!!!|!!   ")]
    [InlineData("日本語日本。", "日本語日 |本。   ")]
    [InlineData("กากาเกา", "กากา |เกา  ")]
    public void WrapsInAWidth(string text, string seen) =>
        Assert.Equal(seen, Font.Show(text, new() { Width = 5 * BarcodeFont.Advance }));

    [Fact]
    public void IsAsHighAsTheFontsLineAndAsWideAsTheAdvance() =>
        Assert.Equal(".... .... .... .... .##. .##. .... ....", Draw(Small, "a").Rows());

    [Fact]
    public void GrowsToHoldAllInk() => Assert.Equal("#. #. #. #. #. #. #. #. #. #.", Draw(Small, "j").Rows());

    [Fact]
    public void TakesTheLineThatIsGiven()
    {
        Assert.Equal(".##. .##. .... .##. .##. ....", Draw(Small, "a\na", new() { LineHeight = 3, Ascent = 2 }).Rows());
        Assert.Equal(".... .##. .##. ....", Draw(Small, "a", new() { LineHeight = 4 }).Rows());
        Assert.Equal(".##. .##. .... ....", Draw(Small, "a", new() { Ascent = 2 }).Rows());
    }

    [Fact]
    public void TrimsButKeepsAWidthThatIsGiven()
    {
        Assert.Equal("## ##", Ink(Small, "a"));
        Assert.Equal(".##... .##...", Draw(Small, "a", new() { Trim = true, Width = 6 }).Rows());
    }

    [Fact]
    public void DrawsABoxForAMissingCharacterAndSaysSo()
    {
        ConvertedImage image = Shape(Small, "aЖ", new() { Trim = true });

        AssetProblem warning = Assert.Single(image.Warnings);
        Assert.Equal(ProblemKind.MissingCharacters, warning.Kind);
        Assert.Contains("'Ж' (U+0416)", warning.Message, StringComparison.Ordinal);
        Assert.Equal("....#### ....#..# ....#..# ##..#..# ##..####", image.Frames[0].Dots.Rows());
    }

    [Fact]
    public void DrawsAGapForAMissingSpace() => Assert.Equal("##.....## ##.....##", Ink(Small, "a a"));

    [Theory]
    [InlineData("", ProblemKind.NoCharacters, "nothing to draw")]
    [InlineData(" \n\u200B", ProblemKind.NoCharacters, "nothing to draw")]
    [InlineData("Ж Я", ProblemKind.NoCharacters, "none of the characters")]
    [InlineData("_", ProblemKind.NoCharacters, "only blank glyphs")]
    public void RefusesATextThatWouldShowNothing(string text, ProblemKind kind, string cause) =>
        AssertTextRefused(kind, cause, Small, text);

    [Fact]
    public void RefusesHalfASurrogatePair() => AssertTextRefused(ProblemKind.BadOption, "U+D83D", Small, "a\uD83D");

    [Fact]
    public void HoldsTheLimits()
    {
        Assert.Equal(4000, Draw(Small, new string('a', 1000)).Width);
        AssertTextRefused(ProblemKind.OverLimit, "the limit is 1000", Small, new string('a', 1001));
        AssertTextRefused(ProblemKind.OverLimit, "256 KB", Small, "a", new() { Width = 16_000, LineHeight = 255 });
    }

    [Fact]
    public void NamesAWidthThatWillDo()
    {
        AssertTextRefused(ProblemKind.BadOption, "Set Width to 4 or more", Small, "aa", new() { Width = 3 });
        Assert.Equal(16, Draw(Small, "aa", new() { Width = 4 }).Height);
    }

    [Fact]
    public void RefusesOptionsOutOfRange()
    {
        AssertTextRefused(ProblemKind.BadOption, "Width = 0", Small, "a", new() { Width = 0 });
        AssertTextRefused(ProblemKind.BadOption, "Size = 0", Small, "a", new() { Size = 0 });
        AssertTextRefused(ProblemKind.BadOption, "Face = 1", Small, "a", new() { Face = 1 });
        AssertTextRefused(ProblemKind.BadOption, "LineHeight = 0", Small, "a", new() { LineHeight = 0 });
        AssertTextRefused(ProblemKind.BadOption, "Align = 3", Small, "a", new() { Align = (LineAlignment)3 });
        AssertTextRefused(ProblemKind.SizeNeeded, "Size = 12", TrueTypeShapes.OutlineFont().Sfnt(), "~");
    }

    [Fact]
    public void ReadsEveryKindOfOpenTypeFile()
    {
        byte[] collection = OpenTypeFixture.Collection(TrueTypeShapes.OutlineFont(), Font.Outlines());

        Assert.Equal("abc", Font.Show("abc", file: Font.Outlines().Woff()));
        Assert.Equal("abc", Font.Show("abc", new() { Face = 1 }, collection));
    }

    [Fact]
    public void ReadsTheAttributesOptions()
    {
        var given = new Dictionary<string, object>
        {
            ["Size"] = 14,
            ["Face"] = 1,
            ["Width"] = 90,
            ["Align"] = 0,
            ["RightToLeft"] = false,
            ["LineHeight"] = 16,
            ["Ascent"] = 12,
            ["Trim"] = true,
        };
        var expected = new ShapedTextOptions
        {
            Size = 14,
            Face = 1,
            Width = 90,
            Align = LineAlignment.Left,
            RightToLeft = false,
            LineHeight = 16,
            Ascent = 12,
            Trim = true,
        };

        Assert.Equal(expected, ShapedTextOptions.From(new NamedOptions(given.GetValueOrDefault)));
        Assert.Equal(new ShapedTextOptions(), ShapedTextOptions.From(new NamedOptions(_ => null)));
    }
}
