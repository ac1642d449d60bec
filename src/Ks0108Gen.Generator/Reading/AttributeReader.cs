using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Fonts.Shaping;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tables;
using Microsoft.CodeAnalysis;

namespace Ks0108Gen.Generator.Reading;

/// <summary>Reads the arguments of an asset attribute.</summary>
internal static class AttributeReader
{
    public const string Bitmap = "Ks0108Gen.LcdBitmapAttribute";
    public const string Bitmaps = "Ks0108Gen.LcdBitmapsAttribute";
    public const string Font = "Ks0108Gen.LcdFontAttribute";
    public const string Animation = "Ks0108Gen.LcdAnimationAttribute";
    public const string Text = "Ks0108Gen.LcdTextAttribute";

    public static string? NameOf(AttributeData attribute) => attribute.AttributeClass?.ToDisplayString();

    /// <summary>None if an argument does not compile, which the compiler reports.</summary>
    public static ValueList<AssetSource> Read(IReadOnlyList<AttributeData> attributes) =>
        new(attributes.All(Compiles) ? attributes.Select(Read) : []);

    private static bool Compiles(AttributeData attribute) =>
        attribute.ConstructorArguments.Length > 0
        && attribute.ConstructorArguments.All(argument => argument.Kind == TypedConstantKind.Primitive);

    private static AssetSource Read(AttributeData attribute)
    {
        string path = TextAt(attribute, 0);
        var named = new NamedOptions(option => ValueOf(attribute, option));
        return NameOf(attribute) switch
        {
            Font => new FontAsset(path, FontOptions.From(named)),
            Animation => new AnimationAsset(path, AnimationOptions.From(named)),
            Text => new TextAsset(path, TextAt(attribute, 1), ShapedTextOptions.From(named)),
            _ => new ImageAsset(path, ImageOptions.From(named)),
        };
    }

    private static string TextAt(AttributeData attribute, int position) =>
        attribute.ConstructorArguments[position].Value as string ?? "";

    private static object? ValueOf(AttributeData attribute, string option)
    {
        TypedConstant constant = attribute.NamedArguments.FirstOrDefault(argument => argument.Key == option).Value;
        return constant.Kind is TypedConstantKind.Primitive or TypedConstantKind.Enum ? constant.Value : null;
    }
}
