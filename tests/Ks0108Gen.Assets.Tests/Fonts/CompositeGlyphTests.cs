using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class CompositeGlyphTests
{
    private const int Offset = 0x2;
    private const int One = 0x4000;

    [Theory]
    [InlineData(4, 1, 5, "#. ##", new[] { Offset, 1, 128, 384 })]
    [InlineData(3, 0, 2, "#. ##", new[] { Offset | 0x200, 1, 0, 0 })]
    [InlineData(4, -2, 0, "## .#", new[] { Offset | 0x8, 1, 0, 0, -One })]
    [InlineData(4, -1, 2, ".# ##", new[] { Offset | 0x40, 1, 128, 0, -One, One })]
    [InlineData(4, -3, 2, ".# ##", new[] { Offset | 0x840, 1, 128, 0, -One, One })]
    [InlineData(4, 0, 0, "## #.", new[] { Offset | 0x80, 1, 0, 0, 0, -One, One, 0 })]
    public void PlacesAPart(int advance, int left, int top, string rows, int[] part) =>
        Assert.Equal((advance, left, top, rows), Convert(Font(Composite(part))).Glyph('B').Shape());

    [Fact]
    public void JoinsPartsAtTheirPoints() =>
        Assert.Equal("..#. #.## ##..", Convert(Font(Composite([Offset, 1, 0, 0], [0, 1, 6, 0]))).Glyph('B').Rows());

    [Theory]
    [InlineData(2)]
    [InlineData(99)]
    public void RefusesAPartThatIsItselfOrMissing(int glyph) =>
        AssertRefused(ProblemKind.UnusableFile, "missing or never end", Font(Composite([Offset, glyph, 0, 0])));

    [Fact]
    public void RefusesPartsThatMultiply()
    {
        OpenTypeFixture font = new OpenTypeFixture().Add(-1, 0, []);
        for (int glyph = 1; glyph < 12; glyph++)
        {
            font.Add('A' + glyph, 0, Composite([.. Enumerable.Repeat(new[] { Offset, glyph, 0, 0 }, 30)]));
        }

        AssertRefused(ProblemKind.UnusableFile, "never end", font.Sfnt());
    }

    private static byte[] Font(byte[] composite) =>
        new OpenTypeFixture().Add('A', 384, Pixels("#. ##", 128)).Add('B', 512, composite).Sfnt();
}
