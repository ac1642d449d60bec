using Ks0108Gen.Boards.Probe;
using Ks0108Gen.Gpio;

namespace Ks0108Gen.Boards.Tests;

/// <summary>The pictures that should arrive, drawn on this machine.</summary>
internal static class Expected
{
    public static Screenshot Noise => Drawn(canvas => Pictures.DrawNoise(canvas));

    public static Screenshot Card => Drawn(TestCard.Draw);

    public static Screenshot FirstPicture => Drawn(Pictures.DrawFirstPicture);

    private static Screenshot Drawn(Action<Canvas> draw)
    {
        var canvas = new Canvas(128, 64);
        draw(canvas);
        return new Screenshot(canvas.Width, canvas.Height, canvas.GetPixel);
    }
}
