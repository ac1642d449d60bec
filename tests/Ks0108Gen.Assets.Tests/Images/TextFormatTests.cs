using System.Text;
using static Ks0108Gen.Assets.Tests.Images.Conversion;
using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images;

public class TextFormatTests
{
    private const string Xbm =
        "#define a_width 10\n#define a_height 2\nstatic char a_bits[] = {\n0x01, 0x02, 0x06, 0x00 };\n";
    private const string Picture = "#........#/.##.......";

    [Theory]
    [InlineData(Xbm)]
    [InlineData(
        "/* a { b */\n#pragma once\n#include <avr/pgmspace.h>\n# define A_HEIGHT (2) // rows\n#define A_WIDTH 0xA\nconst uint8_t a[4] U8X8_PROGMEM = { 1, /* , */ 0b10, 06, 0U, };"
    )]
    [InlineData(
        "#define my-logo.v2_width 10\n#define my-logo.v2_height 2\n#define a_x_hot 1\nextern \"C\" {\nstatic unsigned char my-logo.v2_bits[] PROGMEM = {0X01,0X02,0X06,0X00}; }"
    )]
    [InlineData("#define a_width 10\n#define a_height 2\nstatic unsigned short a_bits[] = { 0x0201, 0x0006 };")]
    [InlineData("P1\n# made by hand\n10 2\n1 0 0 0 0 0 0 0 0 1\n0 1 1 0 0 0 0 0 0 0\n")]
    [InlineData("P1 10#width\n2 10000000010110000000")]
    [InlineData("P2\n10 2\n1000\n0 999 999 999 999 999 999 999 502 498\n999 0 0 999 999 999 999 999 999 1000")]
    public void TextIsReadHoweverItWasSaved(string text)
    {
        foreach (Encoding encoding in (Encoding[])[Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode])
        {
            foreach (string lineEnd in (string[])["\n", "\r\n", "\r", " \t\n\n"])
            {
                byte[] bytes = encoding.GetBytes(text.Replace("\n", lineEnd, StringComparison.Ordinal));
                Assert.Equal(Picture, Dots(bytes));
                Assert.Equal(Picture, Dots([.. encoding.GetPreamble(), .. bytes]));
            }
        }
    }

    [Theory]
    [InlineData("P3 2 1 255 255 0 0 0 255 0", "#.")]
    [InlineData("P4\n10 2\n\u0080\u0040\u0060\0", Picture)]
    [InlineData("P5 2 1 255\n\n\u00FF", "#.")]
    [InlineData("P5\r\n2 1\r\n255\r\n\u00FF\0", ".#")]
    [InlineData("P5\r2 1\r255\r\n\u00FF", "#.")]
    [InlineData("P5 2 1 15 \u0007\u0008", "#.")]
    [InlineData("P5 2 1 65535\n\u007F\0\u0081\0", "#.")]
    [InlineData("P6 2 1 1023\n\u0003\u00FF\0\0\0\0\0\0\u0003\u00FF\0\0", "#.")]
    public void EveryKindOfPnmIsRead(string file, string expected) => Assert.Equal(expected, Dots(Latin1(file)));

    [Theory]
    [InlineData("P1 2 1 1 0 1", "more values")]
    [InlineData("P1 2 2 1 0 1", "cut short")]
    [InlineData("P2 1 1 15 16", "above its maximum")]
    [InlineData("P2 1 1 0 0", "maximum value")]
    [InlineData("P2 2 1 255 1.5", "whole number")]
    [InlineData("P1 0 1 ", "no width")]
    [InlineData("P5\r\n3 1\r\n255\r\n\r\n\r\n\r\n", "handled as text")]
    public void BadPnmIsRefused(string file, string words) => AssertUnusable(words, Latin1(file));

    [Theory]
    [InlineData("0x00 }", "}", "fewer values")]
    [InlineData("0x00 }", "0, 0 }", "more values")]
    [InlineData("0x06", "0x106", "line 4")]
    [InlineData("0x06", "six", "line 4")]
    [InlineData("0x00 };", "0x", "cut short")]
    [InlineData("a_height 2", "a_rows 2", "no height")]
    [InlineData("a_height 2", "a_height ROWS", "line 2")]
    public void BadXbmIsRefused(string from, string to, string words) =>
        AssertUnusable(words, Latin1(Xbm.Replace(from, to, StringComparison.Ordinal)));
}
