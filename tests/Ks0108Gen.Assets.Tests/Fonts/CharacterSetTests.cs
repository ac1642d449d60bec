using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.BitmapFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class CharacterSetTests
{
    private static readonly byte[] Font = Bdf(
        new[] { '\n', 'A', 'B', 'C', 0x7F, 0x85, 'é', 'Ж', '€', 0x1F600 }.Select(code => new DotGlyph(code))
    );

    [Theory]
    [InlineData(null, null, "ABCé")]
    [InlineData("€BAB\n", null, "AB€")]
    [InlineData("e\u0301A\u200B\u2028", null, "Aé")]
    [InlineData("😀", null, "😀")]
    [InlineData(null, "U+0041-U+0042, U+1F600", "AB😀")]
    [InlineData(null, " u+41 - 42;0x20ac\nU+42..U+43, ", "ABC€")]
    [InlineData("Ж", "U+43", "CЖ")]
    [InlineData("", "U+0-U+9, U+43", "C")]
    [InlineData("A\u0085", "U+7F-U+9F", "A\u007F\u0085")]
    public void ChoosesInOrderOfCodePoint(string characters, string ranges, string expected)
    {
        ConvertedFont font = Convert(Font, new FontOptions { Characters = characters, Ranges = ranges });

        Assert.Equal(expected, font.Characters());
        Assert.Empty(font.Warnings);
    }

    [Fact]
    public void ListsMissingCharacters()
    {
        AssetProblem warning = Assert.Single(
            Convert(Font, new FontOptions { Characters = "Az\uE000", Ranges = "U+100-U+1FF" }).Warnings
        );

        Assert.Equal(ProblemKind.MissingCharacters, warning.Kind);
        Assert.Contains(
            "258 characters that were asked for: 'z' (U+007A), U+0100-U+01FF, U+E000.",
            warning.Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void BoundsTheList()
    {
        string scattered = string.Concat(Enumerable.Range(0, 500).Select(i => (char)(0x4E00 + (2 * i))));

        Assert.Contains(
            "(U+4E26) and 480 more.",
            Assert.Single(Convert(Font, new FontOptions { Characters = "A" + scattered }).Warnings).Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("", "nothing printable")]
    [InlineData("\t", "nothing printable")]
    [InlineData("z", "none of the characters asked for: 'z'")]
    public void RefusesAnEmptySet(string characters, string cause) =>
        AssertRefused(ProblemKind.NoCharacters, cause, Font, new FontOptions { Characters = characters });

    [Fact]
    public void SaysWhereAnIconFontKeepsItsGlyphs() =>
        AssertRefused(
            ProblemKind.NoCharacters,
            "some that it has: U+E000-U+E01F",
            Bdf(Enumerable.Range(0xE000, 32).Select(code => new DotGlyph(code)))
        );

    [Theory]
    [InlineData("A-F")]
    [InlineData("32-126")]
    [InlineData("U+41-")]
    [InlineData("U+42-U+41")]
    [InlineData("U+110000")]
    [InlineData("U+FFFFFFFFF")]
    public void RefusesABadRange(string range) =>
        AssertRefused(
            ProblemKind.BadOption,
            $"'{range}' in Ranges",
            Font,
            new FontOptions { Ranges = "U+41, " + range }
        );

    [Fact]
    public void RefusesHalfASurrogatePair() =>
        AssertRefused(ProblemKind.BadOption, "U+D83D", Font, new FontOptions { Characters = "A\uD83D" });
}
