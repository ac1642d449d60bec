using Ks0108Gen.Assets.Fonts;
using static System.FormattableString;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.CffFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;

namespace Ks0108Gen.Assets.Tests.Fonts;

/// <summary>At 16 px a dot is 64 units, so the x-height of 530 is 8.28 dots.</summary>
public class PostScriptHintTests
{
    private const string Zones = "-12 12 530 12 BlueValues";
    private const string Bars = "0 64 402 64 hstem";

    [Theory]
    [InlineData(Zones, Bars, 9)]
    [InlineData(Zones, "", 8)]
    [InlineData(Zones, "0 64 vstem", 8)]
    [InlineData(Zones, "500 0 64 402 64 hstemhm hintmask mask", 9)]
    [InlineData(Zones, "21 -21 530 -20 hstem", 9)]
    [InlineData("-12 12 532 12 BlueValues", Bars, 8)]
    [InlineData("-12 12 532 12 BlueValues 2 BlueFuzz", Bars, 9)]
    [InlineData($"{Zones} 0.02 BlueScale", Bars, 8)]
    [InlineData($"{Zones} 5E-2 BlueScale", Bars, 9)]
    [InlineData($"{Zones} 1E999 BlueScale", Bars, 8)]
    [InlineData("-12 12 530 50 BlueValues", Bars, 8)]
    [InlineData($"{Zones} -12 12 500 12 FamilyBlues", Bars, 8)]
    [InlineData($"{Zones} -12 12 400 12 FamilyBlues", Bars, 9)]
    public void ASmallSizeRoundsAZoneOutward(string zones, string stems, int rows) =>
        Assert.Equal((rows, rows), Extent(Draw(zones, stems, bottom: 0, top: 530, size: 16)));

    [Fact]
    public void EachPartOfACidKeyedFontHasItsOwnZones()
    {
        byte[] glyph = Bracket(Bars, 0, 530);
        ConvertedFont font = Convert(
            Font(cidKeyed: true, hints: Zones).Add('[', 500, glyph).Add(']', 500, glyph).Sfnt(),
            size: 16
        );

        Assert.Equal((8, 9), (font.Glyph('[').Top, font.Glyph(']').Top));
    }

    [Fact]
    public void AnEndThatTheHintsLeaveOutStillMeetsItsZone() =>
        Assert.Equal((9, 9), Extent(Draw(Zones, "0 64 hstem", bottom: 0, top: 530, size: 16)));

    [Fact]
    public void ADescenderRoundsDownward() =>
        Assert.Equal(
            (9, 13),
            Extent(Draw($"{Zones} -222 12 OtherBlues", "-210 64 612 64 hstem", bottom: -210, top: 530, size: 16))
        );

    [Theory]
    [InlineData(32, "", 17, 17)]
    [InlineData(42, "", 23, 24)]
    [InlineData(42, " 13 BlueShift", 22, 22)]
    public void RoundLettersOvershootOnlyAtALargeSize(int size, string shift, int top, int height) =>
        Assert.Equal((top, height), Extent(Draw(Zones + shift, "-12 64 426 64 hstem", bottom: -12, top: 542, size)));

    [Fact]
    public void ABarBetweenTheZonesMovesWithThem()
    {
        // The bar is designed at 4.4 to 5.4 dots, and raising the x-height to 9 takes it past the half.
        byte[] glyph = Charstring(
            "0 64 218 64 120 64 hstem 60 hmoveto 350 64 -280 218 280 64 -280 120 280 64 -350 hlineto -5 -265 rlineto endchar"
        );
        string[] rows = Convert(Font(hints: Zones).Add('[', 500, glyph).Sfnt(), size: 16).Glyph('[').Rows().Split(' ');

        Assert.Equal("#..#....#", string.Concat(rows.Select(row => row[^1])));
    }

    [Fact]
    public void HintsBeyondTheFormatsLimitAreIgnored()
    {
        string stems = Bars + string.Concat(Enumerable.Repeat(" 900 1 1 1 1 1 1 1 hstem", 2000));

        Assert.Equal((9, 9), Extent(Draw(Zones, stems, bottom: 0, top: 530, size: 16)));
    }

    private static (int Top, int Height) Extent(Glyph glyph) => (glyph.Top, glyph.Ink.Height);

    private static Glyph Draw(string zones, string stems, int bottom, int top, int size) =>
        Convert(Font(hints: zones).Add('[', 500, Bracket(stems, bottom, top)).Sfnt(), size).Glyph('[');

    /// <summary>Its back bulges a little, so that the font is no pixel font.</summary>
    private static byte[] Bracket(string stems, int bottom, int top) =>
        Charstring(
            Invariant(
                    $"{stems} 60 {bottom} rmoveto 350 64 -280 {top - bottom - 128} 280 64 -350 hlineto -5 -265 rlineto endchar"
                )
                .Trim()
        );
}
