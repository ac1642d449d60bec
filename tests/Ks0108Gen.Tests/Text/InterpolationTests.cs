using System.Globalization;

namespace Ks0108Gen.Tests;

public class InterpolationTests
{
    [Theory]
    [InlineData("")]
    [InlineData("de-DE")]
    public void HolesAreFormattedAsInAString(string culture)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        var time = new DateTime(2026, 1, 2, 3, 4, 5, DateTimeKind.Utc);
        AssertDraws(
            $"{-21.55, 7:F1}|{2.5f, -5}|{1.10m}|{255:X4}|{7u}|{-1L}|{9UL, 3}",
            $"{-21.55, 7:F1}|{2.5f, -5}|{1.10m}|{255:X4}|{7u}|{-1L}|{9UL, 3}"
        );
        AssertDraws(
            $"{(byte)200}{(sbyte)-1:X}{(short)-1:X}{(ushort)7, 2}{'c', 3}{true}{"ab", -4}|",
            $"{(byte)200}{(sbyte)-1:X}{(short)-1:X}{(ushort)7, 2}{'c', 3}{true}{"ab", -4}|"
        );
        AssertDraws(
            $"{time:HH:mm} {new DateTimeOffset(time):d} {time.TimeOfDay:mm\\:ss}",
            $"{time:HH:mm} {new DateTimeOffset(time):d} {time.TimeOfDay:mm\\:ss}"
        );
        AssertDraws(
            $"{DayOfWeek.Friday, 8}{(int?)null, 2}{(double?)1.5:F2}{(float?)2, 3}{(int?)4}{new Version(1, 2)}{(object)3}",
            $"{DayOfWeek.Friday, 8}{(int?)null, 2}{(double?)1.5:F2}{(float?)2, 3}{(int?)4}{new Version(1, 2)}{(object)3}"
        );
    }

    [Theory]
    [InlineData(250)]
    [InlineData(256)]
    [InlineData(600)]
    public void LongTextIsKeptWhole(int length)
    {
        string filler = new('x', length);
        AssertDraws($"{filler}{1234567}{DayOfWeek.Monday, 300}!", $"{filler}{1234567}{DayOfWeek.Monday, 300}!");
    }

    [Fact]
    public void BoxesAndMeasuringTakeInterpolatedText()
    {
        int count = 12;
        Canvas expected = new(64, 16),
            actual = new(64, 16);
        expected.DrawText(LcdFont.Default, new Area(0, 0, 30, 16), "12 eggs");
        actual.DrawText(LcdFont.Default, new Area(0, 0, 30, 16), $"{count} eggs");
        AssertPicture(actual, expected.GetPixel);
        Assert.Equal(42, LcdFont.Default.Measure($"{count} eggs").Width);
    }

    private static void AssertDraws(string text, ref InterpolatedText interpolated)
    {
        Canvas expected = new(4096, 8),
            actual = new(4096, 8);
        var right = new TextStyle { Align = HorizontalAlign.Right };
        expected.DrawText(LcdFont.Default, 4096, 0, text, right);
        actual.DrawText(LcdFont.Default, 4096, 0, ref interpolated, right);
        AssertPicture(actual, expected.GetPixel);
    }
}
