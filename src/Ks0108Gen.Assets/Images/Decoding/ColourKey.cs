using Ks0108Gen.Dithering;

namespace Ks0108Gen.Assets.Images.Decoding;

/// <summary>The colour that the Transparent option names. One instance serves one conversion.</summary>
internal sealed class ColourKey(int rgb)
{
    // Distances are the largest difference in one channel.
    private const int LossyTolerance = 64;
    private const int NearMiss = 16;

    private readonly int _red = (byte)(rgb >> 16);
    private readonly int _green = (byte)(rgb >> 8);
    private readonly int _blue = (byte)rgb;
    private bool _isFound;
    private int _nearestDistance = int.MaxValue;
    private int _nearest;

    /// <summary>
    /// The frames with the key made transparent. A raster holds no colours, so the file is decoded twice: once with
    /// the key as white, and once with only the key as ink. That is also right where frames are painted over each other.
    /// </summary>
    /// <param name="picture">The file, not yet decoded.</param>
    /// <param name="again">The same file, opened once more.</param>
    /// <param name="ct">Ends the work early.</param>
    public IEnumerable<RasterFrame> ReadFrames(ImageSource picture, ImageSource again, CancellationToken ct)
    {
        int tolerance = picture.IsLossy ? LossyTolerance : 0;
        picture.Tones = (red, green, blue) =>
            Matches(red, green, blue, tolerance) ? Raster.Full : Brightness.Of(red, green, blue);
        again.Tones = (red, green, blue) => Matches(red, green, blue, tolerance) ? 0 : Raster.Full;
        return picture.ReadFrames(ct).Zip(again.ReadFrames(ct), (frame, keyed) => CutOut(frame, keyed.Raster));
    }

    /// <summary>Refuses a key that no pixel has, if some nearly have it. A picture that is far from it just has no background.</summary>
    public void CheckFound(AssetFile file)
    {
        if (!_isFound && _nearestDistance <= NearMiss)
        {
            throw file.Error(
                ProblemKind.BadOption,
                $"has no pixel of the Transparent colour, but it has one that is nearly the same. Set Transparent = \"#{_nearest:X6}\", or remove Transparent."
            );
        }
    }

    private static RasterFrame CutOut(RasterFrame frame, Raster keyed)
    {
        Raster whole = frame.Raster;
        var result = new Raster(whole.Width, whole.Height, hasAlpha: true);
        for (int i = 0; i < result.Ink.Length; i++)
        {
            byte alpha = (byte)Raster.Clamp(whole.AlphaAt(i) - keyed.Ink[i]);
            result.Alpha![i] = alpha;
            result.Ink[i] = Math.Min(whole.Ink[i], alpha);
        }

        return frame with
        {
            Raster = result,
        };
    }

    private bool Matches(int red, int green, int blue, int tolerance)
    {
        int distance = Math.Max(Math.Abs(red - _red), Math.Max(Math.Abs(green - _green), Math.Abs(blue - _blue)));
        if (distance < _nearestDistance)
        {
            _nearestDistance = distance;
            _nearest = (red << 16) | (green << 8) | blue;
        }

        _isFound |= distance <= tolerance;
        return distance <= tolerance;
    }
}
