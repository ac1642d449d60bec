using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Rendering;

/// <summary>Notices when a source with a shape comes out all clear or all dark, and works out which option would mend that.</summary>
internal sealed class FlatnessCheck(ImageOptions options, Halftone halftone)
{
    private (bool Dark, bool Masked)? _dot;
    private bool _resultHasShape;
    private int? _pixel;
    private bool _sourceHasShape;

    // Of the scaled picture, padding aside.
    private bool _hasOpaque;
    private bool _hasTransparent;
    private bool _hasHoles;
    private int _darkest = 255;
    private int _lightest;

    public void SeeResult(DotFrame frame, Raster scaled, PixelRectangle cell, PixelRectangle content)
    {
        for (int y = Math.Max(cell.Y, content.Y); y < Math.Min(cell.Bottom, content.Bottom) && !_resultHasShape; y++)
        {
            for (int x = Math.Max(cell.X, content.X); x < Math.Min(cell.Right, content.Right); x++)
            {
                // A white sprite has no dark dot, but its mask draws its shape.
                (bool, bool) dot = (frame.Dots[x - cell.X, y - cell.Y], frame.Mask?[x - cell.X, y - cell.Y] ?? true);
                _dot ??= dot;
                _resultHasShape |= _dot != dot;

                int index = (y * scaled.Width) + x;
                int alpha = scaled.Alpha![index];
                _hasOpaque |= alpha >= Halftone.Opaque;
                _hasTransparent |= alpha < Halftone.Opaque;
                if (halftone.Brightness(scaled.Ink[index], alpha) is { } brightness)
                {
                    (_darkest, _lightest) = (Math.Min(_darkest, brightness), Math.Max(_lightest, brightness));
                }
                else
                {
                    _hasHoles = true;
                }
            }
        }
    }

    public void SeeSource(Raster source, RasterView view, CancellationToken ct)
    {
        for (int y = 0; y < view.Height && !_resultHasShape && !_sourceHasShape; y++)
        {
            ct.ThrowIfCancellationRequested();
            for (int x = 0; x < view.Width; x++)
            {
                int index = view.IndexOf(x, y);
                int pixel = (source.Ink[index] << 8) | (source.Alpha?[index] ?? 255);
                _pixel ??= pixel;
                _sourceHasShape |= _pixel != pixel;
            }
        }
    }

    public AssetProblem? Warning(AssetFile file) =>
        _sourceHasShape && !_resultHasShape
            ? file.Problem(
                ProblemKind.FlatPicture,
                $"comes out {(_dot is (true, _) ? "all dark" : "blank (all clear)")}: {CauseAndMend()}"
            )
            : null;

    private string CauseAndMend()
    {
        // With no holes, translucent dots that differ from the rest are the shape and not its background.
        if (_hasOpaque && _hasTransparent && (_hasHoles || _darkest == _lightest) && _dot is (false, _))
        {
            return options.Invert
                ? "it is a dark shape on transparency, which stays clear. Remove Invert."
                : "it is a light shape on transparency. Set Invert = true.";
        }

        // Beside transparency, which stays clear, even one tone makes a shape.
        int lightest = _hasTransparent && _dot is (false, _) ? 255 : _lightest;
        if (_darkest < lightest)
        {
            string mend = options.Dither == DitherMethod.None ? ", or a Dither" : " with no Dither";
            return $"its brightness only runs from {_darkest} to {lightest}. Try Threshold = {(_darkest + lightest + 1) / 2}{mend}.";
        }

        return _hasTransparent
            ? "its shape is too faint or too thin to cover half a dot. Try a larger Width or Height, or make it more opaque."
            : "its detail is lost at this size. Try a larger Width or Height, a crop, or a Dither.";
    }
}
