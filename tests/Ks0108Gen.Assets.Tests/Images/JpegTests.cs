using Ks0108Gen.Assets.Tests.Images.Fixtures;
using SixLabors.ImageSharp.Formats.Jpeg;
using SixLabors.ImageSharp.PixelFormats;
using static Ks0108Gen.Assets.Tests.Images.Conversion;
using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images;

public class JpegTests
{
    [Theory]
    [InlineData(JpegColorType.Luminance)]
    [InlineData(JpegColorType.YCbCrRatio444)]
    [InlineData(JpegColorType.YCbCrRatio420)]
    [InlineData(JpegColorType.Rgb)]
    public void BaselineAgreesWithImageSharp(JpegColorType type)
    {
        var random = new Random(1);
        foreach ((int width, int height) in ((int, int)[])[(1, 1), (8, 8), (9, 17), (75, 21)])
        {
            Rgba32[][] pixels = Pictures.Paint(width, height, (_, _) =>
                type == JpegColorType.Rgb ? Pictures.Colour(random) : Pictures.Grey(random.Next(256))
            );
            byte[] file = Pictures.Encode(pixels, new JpegEncoder { ColorType = type, Quality = 90 });
            AssertShows(Pictures.Decode(file), file, tolerance: 1.5);
        }
    }

    [Theory]
    [InlineData(1, 1, 1, null)]
    [InlineData(3, 2, 2, null)]
    [InlineData(3, 2, 1, 1)]
    [InlineData(3, 1, 2, null)]
    [InlineData(3, 4, 1, null)]
    [InlineData(3, 1, 1, 0)]
    [InlineData(4, 1, 1, 0)]
    [InlineData(4, 2, 2, 0)]
    [InlineData(4, 1, 1, 2)]
    public void ScansAndRestartsDoNotChangeThePicture(int components, int across, int down, int? adobeTransform)
    {
        var plain = new JpegFile(53, 37, components) { Sampling = (across, down), AdobeTransform = adobeTransform };
        Rgba32[][] expected = Pictures.Decode(plain.ToBytes());
        foreach ((bool progressive, int interval) in ((bool, int)[])[(false, 0), (false, 1), (true, 0), (true, 3)])
        {
            AssertShows(
                expected,
                (plain with { Progressive = progressive, RestartInterval = interval }).ToBytes(),
                tolerance: 2
            );
        }
    }

    [Fact]
    public void WhatCamerasAddOrLeaveOutIsHarmless()
    {
        byte[] file = new JpegFile(20, 20).ToBytes();
        byte[] thumbnail = JpegFile.Segment(0xE1, [.. Latin1("Exif\0\0"), .. new JpegFile(8, 8).ToBytes()]);

        Assert.Equal(Dots(file), Dots([.. file, .. new JpegFile(8, 8).ToBytes(), .. Latin1("a video")]));
        Assert.Equal(Dots(file), Dots([.. file[..2], .. thumbnail, 0, 0, 0xFF, .. file[2..]]));
        Assert.Equal(Dots(file), Dots(file[..^2]));
    }

    [Fact]
    public void EndMarkerDoesNotHideMissingData() =>
        AssertUnusable("cut short", [.. new JpegFile(40, 40).ToBytes()[..^60], 0xFF, 0xD9]);

    [Fact]
    public void LostRestartIntervalIsRefused()
    {
        byte[] file = (new JpegFile(40, 40) { RestartInterval = 2 }).ToBytes();

        AssertUnusable("damaged", [.. file[..Find(file, 0xD1)], .. file[Find(file, 0xD2)..]]);
    }

    [Theory]
    [InlineData(1, 0xC9, "arithmetic coding")]
    [InlineData(1, 0xC3, "lossless")]
    [InlineData(4, 12, "12 bits")]
    public void RareCodingIsNamed(int offset, byte value, string words)
    {
        byte[] file = new JpegFile(8, 8).ToBytes();
        file[Find(file, 0xC0) + offset] = value;

        AssertUnusable(words, file);
    }

    private static int Find(byte[] file, byte marker) => file.AsSpan().IndexOf([(byte)0xFF, marker]);
}
