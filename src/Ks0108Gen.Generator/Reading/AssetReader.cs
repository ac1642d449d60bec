using System.Text.RegularExpressions;
using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Tables;
using Ks0108Gen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ks0108Gen.Generator.Reading;

/// <summary>Reads an asset's attribute and checks its property.</summary>
internal static class AssetReader
{
    private static readonly Regex DocsBody = new("^<member [^>]*>(.*)</member>", RegexOptions.Singleline);

    public static IReadOnlyList<string> Attributes { get; } =
    ["Ks0108Gen.LcdBitmapAttribute", "Ks0108Gen.LcdFontAttribute", "Ks0108Gen.LcdAnimationAttribute"];

    public static Placed<AssetRequest>? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        // A member with several of our attributes is left to one of them.
        AttributeData attribute = context.Attributes[0];
        AttributeData[] all =
        [
            .. context
                .TargetSymbol.GetAttributes()
                .Where(other => Attributes.Contains(other.AttributeClass?.ToDisplayString())),
        ];
        if (
            !Equals(all.FirstOrDefault()?.ApplicationSyntaxReference?.Span, attribute.ApplicationSyntaxReference?.Span)
            || context
                .TargetSymbol.GetAttributes()
                .Any(other =>
                    other.AttributeClass?.ToDisplayString() == InstructionReader.Attribute
                    && context.TargetSymbol is IMethodSymbol
                )
            || MemberReader.Read(context) is not { } member
        )
        {
            return null;
        }

        string name = attribute.AttributeClass!.Name.Replace("Attribute", "");
        var named = new NamedOptions(option => ValueOf(attribute, option));
        AssetOptions options = name switch
        {
            "LcdFont" => new FontAsset(FontOptions.From(named)),
            "LcdAnimation" => new AnimationAsset(AnimationOptions.From(named)),
            _ => new BitmapAsset(ImageOptions.From(named)),
        };
        bool plain =
            attribute.ApplicationSyntaxReference?.GetSyntax(cancellation)
                is AttributeSyntax { ArgumentList.Arguments: [{ Expression: LiteralExpressionSyntax }, ..] } syntax
            && syntax.Name.GetLastToken().Text.StartsWith(name, StringComparison.Ordinal);
        var request = new AssetRequest(
            member,
            MemberReader.RequireLanguage(context, LanguageVersion.CSharp13, "partial properties")
                ?? Check(context, options is BitmapAsset { Image.IsSheet: true } ? "LcdSheet" : name, all.Length),
            attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive } path]
                ? path.Value as string ?? ""
                : null,
            plain,
            context.TargetNode.SyntaxTree.FilePath,
            options,
            DocsBody
                .Match(context.TargetSymbol.GetDocumentationCommentXml(cancellationToken: cancellation) ?? "")
                .Groups[1]
                .Value
        );
        return new(request, Place.Of(member, context));
    }

    private static object? ValueOf(AttributeData attribute, string option) =>
        attribute.NamedArguments.FirstOrDefault(argument => argument.Key == option).Value
            is { Kind: TypedConstantKind.Primitive or TypedConstantKind.Enum } constant
            ? constant.Value
            : null;

    private static Problem? Check(GeneratorAttributeSyntaxContext context, string type, int attributeCount)
    {
        ISymbol symbol = context.TargetSymbol;
        if (
            symbol is not IPropertySymbol { IsStatic: true, SetMethod: null, RefKind: RefKind.None } property
            || !MemberReader.AwaitsBody(symbol)
        )
        {
            return Rules.NotStaticPartial.With(
                $"'{symbol.Name}' is not a static partial property with only a getter and no body. Declare it as 'static partial {type} {symbol.Name} {{ get; }}'."
            );
        }

        if (
            (
                attributeCount > 1
                    ? "has several asset attributes. Keep one, and give each other file a property of its own."
                    : MemberReader.Obstacle(context)
            ) is
            { } obstacle
        )
        {
            return Rules.NotStaticPartial.With($"'{symbol.Name}' {obstacle}");
        }

        string mend = (property.Type.Name, type) switch
        {
            ("LcdSheet", "LcdBitmap") => "Set CellWidth and CellHeight, or change the type to LcdBitmap.",
            ("LcdBitmap", "LcdSheet") => "Change the type to LcdSheet, or remove CellWidth and CellHeight.",
            _ => $"Change the type to Ks0108Gen.{type}.",
        };
        return property.Type.ToDisplayString() == "Ks0108Gen." + type
            ? null
            : Rules.WrongType.With(
                $"'{symbol.Name}' has the type '{property.Type.ToDisplayString()}', but its attribute makes an {type}. {mend}"
            );
    }
}
