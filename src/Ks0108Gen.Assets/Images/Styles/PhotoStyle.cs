using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Styles;

/// <summary>Stretches the tones from black to white. All frames and cells get one stretch, so none flickers or shows a seam.</summary>
internal sealed class PhotoStyle
{
    // A few highlights or shadows must not hold the stretch back.
    private const int ClippedPercent = 2;

    // Less than this is the noise of one even tone.
    private const int LeastRange = 8;

    private readonly int _black;
    private readonly int _white = Raster.Full;

    public PhotoStyle(IReadOnlyList<Tile> tiles, bool isInverted)
    {
        var tones = new Histogram(
            tiles.SelectMany(tile => tile.Dots.Where(dot => tile.Alpha(dot) >= Raster.Half).Select(tile.Tone))
        );
        int black = tones.Percentile(ClippedPercent);
        int white = tones.Percentile(100 - ClippedPercent);

        // A shape on transparency would vanish if its own tone were stretched to that of the clear dots.
        if (tiles.Any(tile => tile.HasTransparency))
        {
            black = isInverted ? 0 : black;
            white = isInverted ? white : Raster.Full;
        }

        if (white - black >= LeastRange)
        {
            _black = black;
            _white = white;
        }
    }

    public Raster Apply(Tile tile) => tile.Repaint(dot => (Stretch(tile.Tone(dot)), tile.Alpha(dot)));

    private int Stretch(int tone) => Raster.Clamp((tone - _black) * Raster.Full / (_white - _black));
}
