using System.Globalization;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Fonts.Converting;
using Ks0108Gen.Assets.Tests.Fonts.Fixtures;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.BitmapFixture;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Conversion;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.TrueTypeShapes;

namespace Ks0108Gen.Assets.Tests.Fonts;

public class FontLimitTests
{
    private static readonly FontOptions Everything = new() { Ranges = "U+20-U+FFFF" };

    [Theory]
    [InlineData(255, 255, 255, -128, 127)]
    [InlineData(1, 1, 0, 127, -128)]
    public void AcceptsGlyphsAtTheLimits(int width, int height, int advance, int left, int top) =>
        Assert.Equal(
            (advance, left, top, Block(width, height)),
            Convert(Bdf(new DotGlyph('A', Block(width, height), advance, left, top - height))).Glyph('A').Shape()
        );

    [Theory]
    [InlineData(256, 1, 1, 0, 1, "width is 256")]
    [InlineData(1, 256, 1, 0, 1, "height is 256")]
    [InlineData(600, 1, 1, 0, 1, "600x1")]
    [InlineData(1, 1, 256, 0, 1, "advance is 256")]
    [InlineData(1, 1, -1, 0, 1, "advance is -1")]
    [InlineData(1, 1, 1, -129, 1, "left offset is -129")]
    [InlineData(1, 1, 1, 0, 128, "top is 128")]
    public void RefusesGlyphsBeyondThem(int width, int height, int advance, int left, int top, string cause) =>
        AssertRefused(
            ProblemKind.OverLimit,
            cause,
            Bdf(new DotGlyph('A', Block(width, height), advance, left, top - height))
        );

    [Theory]
    [InlineData(0)]
    [InlineData(-12)]
    [InlineData(int.MaxValue)]
    public void RefusesAnImpossibleSize(int size) =>
        AssertRefused(ProblemKind.BadOption, "from 1 to 255", Bdf(Assorted), new FontOptions { Size = size });

    [Theory]
    [InlineData(-1)]
    [InlineData(1)]
    public void RefusesAMissingFace(int face) =>
        AssertRefused(ProblemKind.BadOption, "no Face", Bdf(Assorted), new FontOptions { Face = face });

    [Fact]
    public void RefusesATallLine() =>
        AssertRefused(
            ProblemKind.OverLimit,
            "lines 256 dots high",
            Text(BdfText(Assorted).Replace("ASCENT 6", "ASCENT 254", StringComparison.Ordinal))
        );

    [Fact]
    public void HoldsTwentyThousandGlyphsAndNoMore()
    {
        byte[] font = Bdf(Enumerable.Range(0x1000, 20_001).Select(code => new DotGlyph(code)));

        Assert.Equal(20_000, Convert(font, new FontOptions { Ranges = "U+1001-U+FFFF" }).Glyphs.Count);
        AssertRefused(ProblemKind.OverLimit, "20001 glyphs", font, Everything);
    }

    [Fact]
    public void RefusesTooMuchInk() =>
        AssertRefused(
            ProblemKind.OverLimit,
            "1 MB",
            Bdf(Enumerable.Range(0x100, 300).Select(code => new DotGlyph(code, Block(16, 8)))),
            Everything with
            {
                Size = 120,
            }
        );

    [Fact]
    public void RefusesAnOutlineFarFromThePen() =>
        AssertRefused(
            ProblemKind.OverLimit,
            "'A' (U+0041)",
            OutlineFont().Add('A', 500, Simple(Oval(0, 0, 30000, 30000))).Sfnt(),
            new FontOptions { Size = 100 }
        );

    [Fact]
    public void RefusesAGzipBomb() =>
        AssertRefused(ProblemKind.OverLimit, "when unpacked", Gzip(new byte[AssetFile.MaxBytes + 1]));

    [Fact]
    public void RefusesAWoffBomb()
    {
        byte[] woff = OutlineFont().Woff();
        Longs(int.MaxValue).CopyTo(woff, 44 + 12);

        AssertRefused(ProblemKind.OverLimit, "when unpacked", woff);
    }

    [Fact]
    public void CanBeCancelled() =>
        Assert.Throws<OperationCanceledException>(() =>
            FontConverter.Convert(
                new AssetFile("a.bdf", Bdf(Assorted)),
                Everything,
                new CancellationToken(canceled: true)
            )
        );

    [Fact]
    public void IgnoresTheLocale()
    {
        (byte[] font, CultureInfo before) = (
            Text(BdfText(Assorted.Append(new DotGlyph(0xA4)), "iso8859", "15").ToLowerInvariant()),
            CultureInfo.CurrentCulture
        );
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat.NegativeSign = "−";
        string expected = Convert(font, Everything).Describe();
        CultureInfo.CurrentCulture = odd;
        try
        {
            ConvertedFont converted = Convert(font, Everything);
            CultureInfo.CurrentCulture = before;
            Assert.Equal(expected, converted.Describe());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static string Block(int width, int height) =>
        string.Join(' ', Enumerable.Repeat(new string('#', width), height));
}
