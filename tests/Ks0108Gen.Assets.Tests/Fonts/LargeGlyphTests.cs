using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TextConversion;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class LargeGlyphTests
{
    private static readonly byte[] Font = BitmapFixture.Bdf([
        new DotGlyph('A', "#"),
        new DotGlyph('W', new string('#', 300)),
    ]);

    [Fact]
    public void AFontIsToldToChooseOtherCharacters()
    {
        AssertRefused(ProblemKind.OverLimit, "Use a smaller size, or leave it out with Characters or Ranges.", Font);

        Assert.Equal("A", Convert(Font, new FontOptions { Characters = "A" }).Characters());
    }

    [Fact]
    public void ATextIsToldToDropTheCharacter()
    {
        AssertTextRefused(ProblemKind.OverLimit, "Use a smaller size, or take it out of the text.", Font, "AW");

        Assert.Equal("#", Ink(Font, "A"));
    }
}
