using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

/// <summary>The glyphs here take 1,000 bytes each: 125 columns of 8 pages.</summary>
public class InkForecastTests
{
    private const int First = 0x4E00;

    private static readonly FontOptions Everything = new()
    {
        Size = 8,
        Ranges = "U+4E00-U+5FFF",
        Kerning = false,
    };

    [Fact]
    public void RefusesTooMuchInkLongBeforeDrawingItAll()
    {
        // Drawn in order, this glyph would be reported as damaged before the limit is reached.
        byte[] font = Font(count: 2000, damaged: 500);

        AssertRefused(ProblemKind.OverLimit, "more than 1 MB", font, Everything);
        AssertRefused(ProblemKind.UnusableFile, "damaged", font, Everything with { Ranges = "U+4FF4" });
    }

    [Fact]
    public void AcceptsInkThatJustFits() => Assert.Equal(1000, Convert(Font(count: 1000), Everything).Glyphs.Count);

    [Fact]
    public void DoesNotCountAFallbacksGlyphsThatAnotherFontDraws()
    {
        byte[] small = BitmapFixture.Bdf(Enumerable.Range(First, 1900).Select(code => new DotGlyph(code)));

        Assert.Equal(2000, Merge(Source(small, Everything), Source(Font(count: 2000), Everything)).Glyphs.Count);
    }

    private static byte[] Font(int count, int damaged = -1)
    {
        const int Dot = 128;
        byte[] corners = Simple(Box(0, 0, Dot, Dot), Box(124 * Dot, 63 * Dot, 125 * Dot, 64 * Dot));
        var font = new OpenTypeFixture();
        for (int i = 0; i < count; i++)
        {
            font.Add(First + i, Dot, i == damaged ? corners[..12] : corners);
        }

        return font.Sfnt();
    }
}
