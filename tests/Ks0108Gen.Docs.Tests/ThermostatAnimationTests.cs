using System.Globalization;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.Formats.Gif;
using SixLabors.ImageSharp.PixelFormats;
using SixLabors.ImageSharp.Processing.Processors.Quantization;
using Thermostat;
using static Ks0108Gen.LcdKey;

namespace Ks0108Gen.Docs.Tests;

/// <summary>Films a tour of the thermostat sample.</summary>
public sealed class ThermostatAnimationTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private Rehearsal _thermostat;
    private Image<Rgb24> _film;

    public void Dispose()
    {
        _film?.Dispose();
        _folder.Dispose();
    }

    [Fact]
    [DrawsPicture("thermostat.gif")]
    public void TheAnimationIsCurrent()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        _thermostat = new Rehearsal();
        Watch(shots: 6);
        _thermostat.Press(Up);
        Watch(shots: 2);
        _thermostat.Press(Up);
        Watch(shots: 3);
        Press(0.8, Select);
        Press(0.5, Down, Select, Up, Select);
        Press(0.3, Down, Down, Down);
        Press(0.8, Select);
        Press(0.25, Down, Down, Down, Back);
        Press(0.2, Down, Down, Down, Down);
        Press(0.9, Select, Down, Back);

        var encoder = new GifEncoder
        {
            ColorTableMode = GifColorTableMode.Global,
            Quantizer = new PaletteQuantizer(ColoursOf(_film), new QuantizerOptions { Dither = null }),
        };
        _film.Metadata.GetGifMetadata().RepeatCount = 0;
        _film.SaveAsGif(_folder.PathOf("fresh.gif"), encoder);
        DocPicture.AssertCurrent("thermostat.gif", _folder.PathOf("fresh.gif"));
    }

    private static Color[] ColoursOf(Image<Rgb24> image)
    {
        var pixels = new Rgb24[image.Width * image.Height];
        image.CopyPixelDataTo(pixels);
        return [.. pixels.Distinct().Select(pixel => new Color(pixel))];
    }

    private void Press(double secondsEach, params LcdKey[] keys)
    {
        foreach (LcdKey key in keys)
        {
            _thermostat.Press(key);
            Shoot(secondsEach);
        }
    }

    /// <summary>The marquee moves by one character between two shots.</summary>
    private void Watch(int shots)
    {
        for (int shot = 0; shot < shots; shot++)
        {
            Shoot(seconds: 0.25);
        }
    }

    private void Shoot(double seconds)
    {
        _thermostat.Panel.SavePng(_folder.PathOf("frame.png"));
        using Image<Rgb24> shot = Image.Load<Rgb24>(_folder.PathOf("frame.png"));

        // A GIF counts time in hundredths of a second.
        shot.Frames.RootFrame.Metadata.GetGifMetadata().FrameDelay = (int)Math.Round(seconds * 100);
        if (_film is null)
        {
            _film = shot.Clone();
        }
        else
        {
            _film.Frames.AddFrame(shot.Frames.RootFrame);
        }

        _thermostat.Wait(TimeSpan.FromSeconds(seconds));
    }
}
