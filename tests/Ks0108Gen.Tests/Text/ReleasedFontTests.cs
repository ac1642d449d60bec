namespace Ks0108Gen.Tests;

/// <summary>Libraries that were compiled with the first release hold such tables, so these bytes must never be updated.</summary>
public class ReleasedFontTests
{
    /// <summary>The built-in font's table, from the first release's assembly.</summary>
    private static readonly byte[] Table = Convert.FromBase64String(
        """
        AQcIBgBnAAAAIAAAAAAAsAAAAF8AtQAAAGMAtwAAAGQA1wAAAGUA9wAAAGYAfQMAAAAAAAZ9AwABBwIHBn4DAAMCAQcGgQMABQYABgaG
        AwAFCAAHBosDAAUHAAcGkAMABQcABwaVAwABAgIHBpYDAAMIAQcGmQMAAwgBBwacAwAFAwAGBqEDAAUFAAYGpgMAAgMBAgaoAwADAQEE
        BqsDAAEBAgEGrAMABQcABwaxAwAFBwAHBrYDAAUHAAcGuwMABQcABwbAAwAFBwAHBsUDAAUHAAcGygMABQcABwbPAwAFBwAHBtQDAAUH
        AAcG2QMABQcABwbeAwAFBwAHBuMDAAEFAgUG5AMAAgYBBQbmAwAFBQAGBusDAAUDAAUG8AMABQUABgb1AwAFBwAHBvoDAAUIAAcG/wMA
        BQcABwYEBAAFBwAHBgkEAAUHAAcGDgQABQcABwYTBAAFBwAHBhgEAAUHAAcGHQQABQcABwYiBAAFBwAHBicEAAUHAAcGLAQABQcABwYx
        BAAFBwAHBjYEAAUHAAcGOwQABQcABwZABAAFBwAHBkUEAAUHAAcGSgQABQcABwZPBAAFCAAHBlQEAAUHAAcGWQQABQcABwZeBAAFBwAH
        BmMEAAUHAAcGaAQABQcABwZtBAAFBwAHBnIEAAUHAAcGdwQABQcABwZ8BAAFBwAHBoEEAAMIAQcGhAQABQcABwaJBAADCAEHBowEAAUD
        AAcGkQQABQEAAAaWBAACAgEHBpgEAAUFAAUGnQQABQcABwaiBAAFBQAFBqcEAAUHAAcGrAQABQUABQaxBAAFBwAHBrYEAAUGAAUGuwQA
        BQcABwbABAAFBwAHBsUEAAQIAAcGyQQABQcABwbOBAAFBwAHBtMEAAUFAAUG2AQABQUABQbdBAAFBQAFBuIEAAUGAAUG5wQABQYABQbs
        BAAFBQAFBvEEAAUFAAUG9gQABQYABgb7BAAFBQAFBgAFAAUFAAUGBQUABQUABQYKBQAFBQAFBg8FAAUGAAUGFAUABQUABQYZBQAFCAAH
        Bh4FAAEIAgcGHwUABQgABwYkBQAFAgAEBikFAAQEAQcGLQUABQcABwYyBQADBQEHBjUFAAMFAQcGOAUABQYABQarAwABAQIEBj0FAAMD
        AQUGQAUABQUABgZFBQAFBwAHBn0DAAAAAAAGfQMAAAAAAABfAwADEj8SPxJESv9KMiMTCGRiNklZJlADPEKBgUI8BQIHAgUEBB8EBAQD
        AQEBAUAwCAYBPkFJQT5CQn9AQGJRSUlGQUlJSTYYFhF8EE9JSUkxPklJSTABAXENAzZJSUk2BklJST4RIBkECgoREQUFBQUFEREKCgQC
        AVkJBn6BmaU+fgkJCX5/SUlJNj5BQUFBf0FBQT5/SUlJQX8JCQkBPkFBSTl/CAgIf0FBf0FBIEBBQT9/CAgUY39AQEBAfwIMAn9/Bggw
        fz5BQUE+fxEREQ4+QWHBvn8JCRlmRklJSTEBAX8BAT9AQEA/BzhAOAd/IBggf2MUCBRjAwR4BANhUUlFQ/+BgQEGCDBAgYH/BAIBAgQB
        AQEBAQECCBUVFR5/REREOA4REREROERERH8OFRUVFgR+BQUBJikpKR9/BAQEeEREfUBAgISEfX8QEChEAQE/QEAfAR8BHh8BAQEeDhER
        EQ4/ERERDg4RERE/HwIBAQESFRUVCQIfIiIiDxAQEB8DDBAMAw8QDhAPEQoEChEnKCgoHxEZFRMRCAh2gYH/gYF2CAgCAQMCAQYJCQZE
        RF9ERBkVEhEVCj8QEA8QBQIFBAQVBAR/QUFBfwAAAAAAAAAA
        """
    );

    [Fact]
    public void AVersionOneTableStillDraws()
    {
        var font = new LcdFont(
            Convert.FromHexString(
                "010304020002000100"
                    + "310000000000"
                    + "B00000000100"
                    + "4200000303000304"
                    + "4500000101000304"
                    + "4600000303000304"
                    + "4900000000000004"
                    + "4900000000000000"
                    + "01000000FF"
                    + "050704"
                    + "01"
                    + "070507"
                    + "0000000000000000"
            )
        );
        var canvas = new Canvas(40, 20);
        Assert.Equal(11, canvas.DrawText(font, 0, 0, "1°?"));
        AssertPicture(
            canvas,
            """
            ##.#...###
            .#.....#.#
            ###....###
            """
        );
    }

    [Fact]
    public void ItsTableStillDrawsAndTheBuiltInFontKeepsEveryGlyph()
    {
        string text = string.Concat(Enumerable.Range(' ', 95).Select(code => (char)code)) + "°±²³µ·×÷\u2019\u00A0中";
        var expected = new Canvas(text.Length * 6, 8);
        var actual = new Canvas(text.Length * 6, 8);
        Assert.Equal(text.Length * 6, expected.DrawText(new LcdFont(Table), 0, 0, text));
        Assert.Equal(text.Length * 6, actual.DrawText(LcdFont.Default, 0, 0, text));
        AssertPicture(actual, expected.GetPixel);
    }

    [Fact]
    public void ItsTableHasNoCompositionsToFind() =>
        Assert.Equal(new LcdFont(Table).Measure("e中"), new LcdFont(Table).Measure("e\u0301\u200B"));

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void AnUnknownVersionIsRefused(byte version) =>
        Assert.Throws<ArgumentException>(() => new LcdFont([version, .. Table[1..]]).Ascent);
}
