using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Rendering;
using Ks0108Gen.Assets.Images.Styles;

namespace Ks0108Gen.Assets.Images.Checks;

/// <summary>Works out why a picture came out in one tone, and which options bring its shape back.</summary>
internal sealed class FlatAdvice
{
    private readonly ImageOptions _options;
    private readonly IReadOnlyList<Tile> _tiles;
    private readonly bool _isDark;
    private readonly Func<ImageOptions, bool> _showsShape;
    private readonly bool _hasOpaque;
    private readonly bool _hasTransparent;
    private readonly bool _hasHoles;
    private readonly int _darkest = Raster.Full;
    private readonly int _lightest;

    /// <param name="options">The user's options.</param>
    /// <param name="tiles">The picture in greys.</param>
    /// <param name="isDark">Whether it came out all dark, or else all clear.</param>
    /// <param name="showsShape">Tries other options.</param>
    public FlatAdvice(ImageOptions options, IReadOnlyList<Tile> tiles, bool isDark, Func<ImageOptions, bool> showsShape)
    {
        _options = options;
        _tiles = tiles;
        _isDark = isDark;
        _showsShape = showsShape;
        var halftone = new Halftone(options);
        foreach (Tile tile in tiles)
        {
            foreach (PixelPoint dot in tile.Dots)
            {
                int alpha = tile.Alpha(dot);
                int? brightness = halftone.Brightness(tile.Ink(dot), alpha);
                _hasOpaque |= alpha >= Halftone.Opaque;
                _hasTransparent |= alpha < Halftone.Opaque;
                _hasHoles |= brightness is null;
                _darkest = Math.Min(_darkest, brightness ?? _darkest);
                _lightest = Math.Max(_lightest, brightness ?? _lightest);
            }
        }
    }

    public string CauseAndFix()
    {
        string? style = HelpfulStyle();
        string orStyle = style is null ? "" : $", or {style}";
        if (IsShapeOnTransparency() && _showsShape(_options with { Invert = !_options.Invert }))
        {
            return _options.Invert
                ? "it is a dark shape on transparency, which stays clear. Remove Invert."
                : $"it is a light shape on transparency. Set Invert = true{orStyle}.";
        }

        // Beside transparency, which stays clear, even one tone makes a shape.
        int lightest = _hasTransparent && !_isDark ? Raster.Full : _lightest;
        int threshold = (_darkest + lightest + 1) / 2;
        if (_darkest < lightest && _showsShape(_options with { Threshold = threshold, Dither = DitherMethod.None }))
        {
            string noDither = _options.Dither == DitherMethod.None ? "" : " with no Dither";
            return $"its brightness only runs from {_darkest} to {lightest}. Try Threshold = {threshold}{noDither}{orStyle}.";
        }

        if (_options.Style != StyleMethod.Plain && _showsShape(_options with { Style = StyleMethod.Plain }))
        {
            return "its Style does not suit it. Remove Style.";
        }

        return _hasTransparent
            ? $"its shape is too faint or too thin to cover half a dot. Try a larger Width or Height{orStyle}, or make it more opaque."
            : $"its detail is lost at this size. Try a larger Width or Height{orStyle}.";
    }

    /// <summary>With no holes, translucent dots that differ from the rest are the shape and not its background.</summary>
    private bool IsShapeOnTransparency() =>
        !_isDark && _hasOpaque && _hasTransparent && (_hasHoles || _darkest == _lightest);

    private string? HelpfulStyle()
    {
        if (_options.Style != StyleMethod.Plain)
        {
            return null;
        }

        StyleMethod style = _tiles[0] switch
        {
            { Strokes.IsLineDrawing: true } when !_hasOpaque || !_hasTransparent => StyleMethod.LineArt,
            var tile when Silhouette.Of(tile) is not null => StyleMethod.Icon,
            _ => StyleMethod.Photo,
        };
        return _showsShape(_options with { Style = style }) ? $"Style = ImageStyle.{style}" : null;
    }
}
