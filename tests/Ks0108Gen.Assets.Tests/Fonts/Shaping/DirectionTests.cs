using Ks0108Gen.Assets.Fonts.Shaping;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;

namespace Ks0108Gen.Assets.Tests.Fonts.Shaping;

/// <summary>Capitals stand for Hebrew letters here, so that no editor reorders the cases.</summary>
public class DirectionTests
{
    private static readonly BarcodeFont Font = new(Hebrew("ABCDabcd0123456789()[].,:!-%") + "\u0661\u0662\u0621😀");

    [Theory]
    [InlineData("abc", "abc")]
    [InlineData("ABC", "CBA")]
    [InlineData("AB CD!", "!DC BA")]
    [InlineData("ab CD ab", "ab DC ab")]
    [InlineData("AB cd AB", "BA cd BA")]
    [InlineData("AB 12.5 CD", "DC 12.5 BA")]
    [InlineData("AB 12:30, 45%", "45% ,12:30 BA")]
    [InlineData("AB (CD)", "(DC) BA")]
    [InlineData("AB (cd [12])!", "!(cd [12]) BA")]
    [InlineData("ab (CD) 12", "ab (DC) 12")]
    [InlineData("12 AB", "BA 12")]
    [InlineData("A 😀 B", "B 😀 A")]
    [InlineData("\u0621 \u0661\u0662", "\u0661\u0662 \u0621")]
    [InlineData("AB \u2066-5\u2069", "-5 BA")]
    [InlineData("\u200Fab!", "!ab")]
    [InlineData("\u202Eabc\u202C", "cba")]
    public void OrdersALine(string typed, string seen)
    {
        Assert.Equal(Hebrew(seen), Font.Show(Hebrew(typed)));
        Assert.Equal(Hebrew(seen), Font.Show(Hebrew(typed), file: Font.Bitmaps()));
    }

    [Theory]
    [InlineData("ab CD!", true, "!DC ab")]
    [InlineData("CD ab!", false, "DC ab!")]
    public void TakesTheDirectionThatIsGiven(string typed, bool rightToLeft, string seen) =>
        Assert.Equal(Hebrew(seen), Font.Show(Hebrew(typed), new() { RightToLeft = rightToLeft }));

    [Theory]
    [InlineData(null, "   BA|ab   |12345")]
    [InlineData(LineAlignment.Left, "BA   |ab   |12345")]
    [InlineData(LineAlignment.Right, "   BA|   ab|12345")]
    public void AlignsEachParagraphByItsDirectionUnlessTold(LineAlignment? align, string seen) =>
        Assert.Equal(Hebrew(seen), Font.Show(Hebrew("AB\nab\n12345"), new() { Align = align }));

    [Fact]
    public void CentresLines() =>
        Assert.Equal(Hebrew("  BA  "), Font.Show(Hebrew("AB"), new() { Width = 12, Align = LineAlignment.Center }));

    [Fact]
    public void WrapsInTheOrderOfTyping() =>
        Assert.Equal(Hebrew(" ab BA| DC cd|     A"), Font.Show(Hebrew("AB ab cd CD A"), new() { Width = 12 }));

    private static string Hebrew(string text) =>
        string.Concat(text.Select(letter => letter is >= 'A' and <= 'Z' ? (char)(letter - 'A' + 'א') : letter));
}
