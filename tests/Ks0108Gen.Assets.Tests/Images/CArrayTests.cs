using System.Text;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;
using Ks0108Gen.Assets.Tests.Images.Fixtures;
using static Ks0108Gen.Assets.Tests.Images.Conversion;
using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images;

public class CArrayTests
{
    public static TheoryData<ArrayOrder> Orders => [.. Enum.GetValues<ArrayOrder>()];

    [Theory]
    [InlineData(ArrayOrder.Xbm, "0x01, 0x02, 0x06, 0x00")]
    [InlineData(ArrayOrder.Rows, "0x80, 0x40, 0x60, 0x00")]
    [InlineData(ArrayOrder.Pages, "1, 2, 2, 0, 0, 0, 0, 0, 0, 1")]
    public void EachLayoutHasItsOwnOrder(ArrayOrder order, string values) =>
        Assert.Equal("#........#/.##.......", Dots(Latin1($"// 10x2px\n{values}"), new() { ArrayLayout = order }));

    [Theory]
    [MemberData(nameof(Orders))]
    public void EverySizeAndNotationIsRead(ArrayOrder order)
    {
        var random = new Random(5);
        string[] formats = ["0x{0:x2}", "0X{0:X}u", "{0}", "0b{0:b8}", "B{0:b8}", "B{0:b}"];
        for (int round = 0; round < 120; round++)
        {
            (int width, int height) = (random.Next(1, 30), random.Next(1, 30));
            string picture = Picture(width, height, (_, _) => random.Next(2) == 0);
            string list = CFile.List(CFile.Values(picture, order), formats[round % formats.Length]);

            byte[] file = Latin1($"// 'a', {width}x{height}px\nconst uint8_t a[] = {{ {list} }};");

            Assert.Equal(picture, Dots(file, new() { ArrayLayout = order }));
        }
    }

    [Theory]
    [InlineData("#define W_WIDTH 24\n#define W_HEIGHT 16\nconst uint8_t a[] = { VALUES };")]
    [InlineData("const int logoWidth = 24;\nconst int logoHeight = 16;\nconst uint8_t a[] = { VALUES };")]
    [InlineData("/* Size: 24 × 16 pixels */ const uint8_t a[48] PROGMEM = { VALUES, };")]
    [InlineData("const uint8_t a[] = {\n// 'logo', 24x16px\nVALUES\n};")]
    [InlineData("#define SCREEN_WIDTH 128\n#define SCREEN_HEIGHT 64\n// 'a', 24x16px\nconst uint8_t a[] = { VALUES };")]
    [InlineData("#define A_WIDTH 24\n#define A_HEIGHT 16\n#define SCREEN_WIDTH 128\nconst uint8_t a[] = { VALUES };")]
    [InlineData("#define BMPWIDTH 24\nconst unsigned char a[] PROGMEM = { VALUES };")]
    [InlineData("const uint8_t a[] PROGMEM = {\n24, // width\n16, // height\nVALUES };")]
    [InlineData("GLCDBMPDECL(a) = { 24, 16, VALUES };")]
    [InlineData("// 24x16px\nconst uint8_t a[1][48] = { { VALUES } };")]
    [InlineData("// 24x16px\nconst uint8_t a[] = { VALUES };\n// 8x1px\nconst uint8_t b[] = { 1 };")]
    [InlineData("// 'logo', 24x16px\nVALUES")]
    public void SizeIsFoundWhereConvertersPutIt(string text)
    {
        string picture = Key(24, 16);
        foreach (ArrayOrder order in Enum.GetValues<ArrayOrder>())
        {
            string source = text.Replace("VALUES", CFile.List(CFile.Values(picture, order)), StringComparison.Ordinal);
            foreach (Encoding encoding in (Encoding[])[Encoding.UTF8, Encoding.Unicode])
            {
                byte[] file = [.. encoding.GetPreamble(), .. encoding.GetBytes(source.ReplaceLineEndings("\r\n"))];
                Assert.Equal(picture, Dots(file, new() { ArrayLayout = order }));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Orders))]
    public void BareKilobyteIsAWholePanelAndItsLayoutIsGuessed(ArrayOrder order)
    {
        string picture = Key(128, 64);
        string list = CFile.List(CFile.Values(picture, order));
        foreach (byte[] file in (byte[][])[Latin1(list), Latin1($"const unsigned char splash[] = {{ {list} }};")])
        {
            AssetProblem error = Assert.Throws<AssetException>(() => Still(file)).Problem;

            Assert.Equal(picture, Dots(file, Advice.Follow(error, new())));
            Assert.True(ImageConverter.IsImage(Named(file)));
        }
    }

    [Theory]
    [InlineData(ArrayOrder.Rows, 32, 32, "logo")]
    [InlineData(ArrayOrder.Rows, 21, 13, "logo")]
    [InlineData(ArrayOrder.Rows, 128, 64, "logo_bits")]
    [InlineData(ArrayOrder.Pages, 32, 32, "logo")]
    [InlineData(ArrayOrder.Pages, 128, 64, "logo_bits")]
    public void ScrambledArrayIsStillReadAsXbmButWarns(ArrayOrder order, int width, int height, string name)
    {
        string picture = Key(width, height);
        byte[] file = CFile.WithDefines(picture, order, name);

        ConvertedImage image = Still(file);

        AssetProblem warning = Assert.Single(image.Warnings);
        Assert.Equal(ProblemKind.DoubtfulLayout, warning.Kind);
        ConvertedImage[] offered = [.. Advice.Offers(warning, new()).Select(offer => Still(file, offer))];
        Assert.Equal([picture, Text(image)], offered.Select(Text));
        Assert.All(offered, result => Assert.Empty(result.Warnings));
    }

    [Fact]
    public void TrueXbmGetsNoWarning()
    {
        byte[] ramp = PngFile.Of(Pictures.Paint(128, 64, (x, y) => Pictures.Grey(x + (2 * y))));
        string[] pictures =
        [
            .. Enumerable.Range(4, 40).Select(side => Key(side, side)),
            .. Enum.GetValues<DitherMethod>().Select(dither => Dots(ramp, new() { Dither = dither })),
            Picture(16, 16, (x, y) => (x + y) % 2 == 0),
            Picture(16, 16, (x, _) => x % 2 == 0),
            Picture(16, 16, (_, y) => y % 2 == 0),
            Picture(16, 16, (_, _) => true),
        ];

        Assert.All(pictures, picture => Assert.Empty(Still(CFile.WithDefines(picture, ArrayOrder.Xbm)).Warnings));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(ArrayOrder.Rows)]
    public void LayoutThatCannotHoldTheValuesNamesOneThatCan(ArrayOrder? order)
    {
        var options = new ImageOptions { ArrayLayout = order };
        byte[] file = CFile.WithDefines(Key(12, 16), ArrayOrder.Pages);

        AssetProblem error = Assert.Throws<AssetException>(() => Still(file, options)).Problem;

        Assert.Equal(Key(12, 16), Dots(file, Advice.Follow(error, options)));
    }

    [Fact]
    public void ArduinosBinaryNamesAskForALayout()
    {
        byte[] file = Latin1("#define A_WIDTH 8\n#define A_HEIGHT 2\nconst uint8_t a[] = { B11000000, B10000001 };");

        AssetProblem error = Assert.Throws<AssetException>(() => Still(file)).Problem;

        Assert.Equal("##....../#......#", Dots(file, Advice.Follow(error, new())));
    }

    [Fact]
    public void ArrayWithNoSizeAsksForAComment()
    {
        string array = $"const uint8_t a[] = {{ {CFile.List(CFile.Values(Key(32, 16), ArrayOrder.Rows))} }};";

        AssertUnusable("such as \"// 32x16px\", and set ArrayLayout", Latin1(array));
        Assert.Equal(Key(32, 16), Dots(Latin1($"// 32x16px\n{array}"), new() { ArrayLayout = ArrayOrder.Rows }));
    }

    [Theory]
    [InlineData("#define A_WIDTH 3\n#define A_HEIGHT 5\nGLCDFONTDECL(A) = { 0, 0, 3, 5, 48, 1, 31, 17, 31 };")]
    [InlineData("static const unsigned char font5x7[] = { 0, 0, 0, 0, 0, 0, 0, 95, 0, 0 };")]
    [InlineData("const uint8_t SmallFont[] = { 6, 8, ' ', 95 };")]
    [InlineData("const uint8_t SansBitmaps[] = { 1, 2, 3 };\nconst GFXglyph SansGlyphs[] = { { 0, 0 } };")]
    public void FontTableIsCalledAFont(string text)
    {
        AssertUnusable("is a font table", Latin1(text));
        Assert.False(ImageConverter.IsImage(Named(Latin1(text))));
    }

    [Theory]
    [InlineData("A_WIDTH, A_HEIGHT, ")]
    [InlineData("#if 1\n")]
    [InlineData("(byte)")]
    [InlineData("0x100, ")]
    public void OtherTextAmongTheValuesIsNamedByItsLine(string other)
    {
        static byte[] Array(string values) => Latin1($"// 8x2px\nconst uint8_t a[] PROGMEM = {{\n{values} }};");

        AssertUnusable("is a C array, but line 3 holds something other than a number", Array(other + "0xC0, 0x81"));
        Assert.Equal("##....../#......#", Dots(Array("0xC0, 0x81"), new() { ArrayLayout = ArrayOrder.Rows }));
    }

    [Fact]
    public void FontOfAKilobyteIsNoSplashScreen() =>
        AssertUnusable("is a font table", Latin1($"char font8x8[] = {{ {CFile.List(new int[1024])} }};"));

    [Fact]
    public void ColourBitmapIsCalledOne() =>
        AssertUnusable("colour display", Latin1($"// 20x20px\nconst uint16_t a[] = {{ {CFile.List(new int[400])} }};"));

    [Fact]
    public void LayoutIsIgnoredForOtherFormats() =>
        Assert.Equal("#.", Dots(PngFile.Of("#."), new() { ArrayLayout = ArrayOrder.Pages }));

    /// <summary>A ring on a shaft, which has no symmetry.</summary>
    private static string Key(int width, int height) =>
        Picture(width, height, (x, y) =>
            Art.Distance(100 * x / width, 100 * y / height, 35, 35) is > 14 and < 30
            || (Math.Abs((100 * x / width) - (100 * y / height)) < 9 && 2 * x > width)
        );

    private static string Picture(int width, int height, Func<int, int, bool> isDark) =>
        string.Join(
            '/',
            Enumerable
                .Range(0, height)
                .Select(y => string.Concat(Enumerable.Range(0, width).Select(x => isDark(x, y) ? '#' : '.')))
        );
}
