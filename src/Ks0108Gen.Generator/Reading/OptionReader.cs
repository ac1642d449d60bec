using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tables;
using Microsoft.CodeAnalysis;

namespace Ks0108Gen.Generator.Reading;

/// <summary>Reads an attribute's named arguments. The converters judge their values.</summary>
internal sealed class OptionReader(AttributeData attribute)
{
    public AssetOptions Read() => attribute.AttributeClass?.Name switch
    {
        "LcdFontAttribute" => new FontAsset(new FontOptions
        {
            Size = Number("Size"),
            Characters = Value("Characters") as string,
            Ranges = Value("Ranges") as string,
            Face = Number("Face") ?? 0,
            Kerning = Value("Kerning") is not false,
        }),
        "LcdAnimationAttribute" => new AnimationAsset(new AnimationOptions(Image(), Number("X") ?? 0, Number("Y") ?? 0, Number("FrameDelay"))),
        _ => new BitmapAsset(Image()),
    };

    private ImageOptions Image() => new()
    {
        Width = Number("Width"),
        Height = Number("Height"),
        Fit = (FitMode?)Number("Fit"),
        CropX = Number("CropX"),
        CropY = Number("CropY"),
        CropWidth = Number("CropWidth"),
        CropHeight = Number("CropHeight"),
        Rotate = Number("Rotate") ?? 0,
        FlipX = Value("FlipX") is true,
        FlipY = Value("FlipY") is true,
        Threshold = Number("Threshold"),
        Dither = (DitherMethod)(Number("Dither") ?? 0),
        Invert = Value("Invert") is true,
        Mask = Value("Mask") is true,
        CellWidth = Number("CellWidth"),
        CellHeight = Number("CellHeight"),
    };

    private int? Number(string name) => Value(name) as int?;

    private object? Value(string name) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value is { Kind: TypedConstantKind.Primitive or TypedConstantKind.Enum } constant ? constant.Value : null;
}
