using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Assets;

/// <summary>Reads options by their names in the attributes, for the generator and the tool alike. The converters judge the values.</summary>
/// <param name="valueOf">An option's value, with an enum as its number; null if it was not given.</param>
public sealed class NamedOptions(Func<string, object?> valueOf)
{
    public ImageOptions Image =>
        new()
        {
            Width = Number("Width"),
            Height = Number("Height"),
            Fit = (FitMode?)Number("Fit"),
            CropX = Number("CropX"),
            CropY = Number("CropY"),
            CropWidth = Number("CropWidth"),
            CropHeight = Number("CropHeight"),
            Rotate = Number("Rotate") ?? 0,
            FlipX = valueOf("FlipX") is true,
            FlipY = valueOf("FlipY") is true,
            Threshold = Number("Threshold"),
            Dither = (DitherMethod)(Number("Dither") ?? 0),
            Invert = valueOf("Invert") is true,
            Mask = valueOf("Mask") is true,
            CellWidth = Number("CellWidth"),
            CellHeight = Number("CellHeight"),
        };

    public AnimationOptions Animation => new(Image, Number("X") ?? 0, Number("Y") ?? 0, Number("FrameDelay"));

    public FontOptions Font =>
        new()
        {
            Size = Number("Size"),
            Characters = valueOf("Characters") as string,
            Ranges = valueOf("Ranges") as string,
            Face = Number("Face") ?? 0,
            Kerning = valueOf("Kerning") is not false,
        };

    private int? Number(string name) => valueOf(name) as int?;
}
