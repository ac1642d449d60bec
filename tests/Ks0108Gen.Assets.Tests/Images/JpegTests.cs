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

    [Fact]
    public void ProgressiveFileWithNoEndMarkerIsRefused() =>
        AssertUnusable("cut short", (new JpegFile(20, 20) { Progressive = true }).ToBytes()[..^2]);

    [Fact]
    public void SizeThatTheDataCannotFillIsRefusedFromTheHeaders()
    {
        byte[] file = new JpegFile(8, 8).ToBytes();
        Big(2, 9000, 9000).CopyTo(file, Find(file, 0xC0) + 5);

        AssertUnusable("cut short", file);
    }

    [Fact]
    public void MissingHuffmanTableIsNamed()
    {
        byte[] file = new JpegFile(8, 8).ToBytes();

        AssertUnusable("Motion JPEG", [.. file[..Find(file, 0xC4)], .. file[Find(file, 0xDD)..]]);
    }

    [Fact]
    public void ChannelsMayShareAnId()
    {
        byte[] file = new JpegFile(20, 20, 3).ToBytes();
        byte[] shared = [.. file];
        for (int channel = 0; channel < 3; channel++)
        {
            shared[Find(file, 0xC0) + 10 + (3 * channel)] = 0;
            shared[Find(file, 0xDA) + 5 + (2 * channel)] = 0;
        }

        Assert.Equal(Dots(file), Dots(shared));
    }

    [Fact]
    public void DamagedProfileNeverReachesImageSharp()
    {
        byte[] file = new JpegFile(20, 20).ToBytes();
        byte[] profile = JpegFile.Segment(0xE2, [.. Latin1("ICC_PROFILE\0"), 1, 1, .. Big(4, -1, -1, -1)]);

        Assert.Equal(Dots(file), Dots([.. file[..2], .. profile, .. file[2..]]));
    }

    [Fact]
    public void PhotoOf48MegapixelsConverts()
    {
        // With this file's code, two zero bytes are a mid-grey block: no change of level, and no detail.
        byte[] small = new JpegFile(8, 8).ToBytes();
        byte[] file = [.. small[..(Find(small, 0xDA) + 10)], .. new byte[2 * 1000 * 750], 0xFF, 0xD9];
        Big(2, 6000, 8000).CopyTo(file, Find(file, 0xC0) + 5);

        Assert.Equal("####/####/####", Dots(file, new() { Width = 4, Threshold = 129 }));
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
