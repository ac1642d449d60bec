using System.Text.RegularExpressions;
using Ks0108Gen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Ks0108Gen.Generator.Reading;

/// <summary>Reads a property with an asset attribute, and checks its declaration.</summary>
internal static class AssetReader
{
    private static readonly Regex DocsBody = new("^<member [^>]*>(?<body>.*)</member>", RegexOptions.Singleline);

    public static IReadOnlyList<string> Attributes { get; } =
    [AttributeReader.Bitmap, AttributeReader.Font, AttributeReader.Animation, AttributeReader.Text];

    public static Placed<AssetRequest>? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        ISymbol symbol = context.TargetSymbol;
        AttributeData[] attributes = [.. symbol.GetAttributes().Where(IsAssetAttribute)];

        // A member with several kinds of attribute comes here once for each kind. The first one answers for all.
        if (!MemberReader.IsFirst(context, attributes) || IsEncoder(symbol))
        {
            return null;
        }

        if (MemberReader.Read(context) is not { } member)
        {
            return null;
        }

        ValueList<AssetSource> sources = AttributeReader.Read(attributes);
        AssetType? declared = AssetType.Named((symbol as IPropertySymbol)?.Type.ToDisplayString() ?? "");
        AssetKind kind = KindOf(attributes[0], sources, declared);
        var type = new AssetType(kind, declared?.IsHandle ?? false);
        Problem? misuse = MemberReader.RequireLanguage(context, LanguageVersion.CSharp13, "partial properties")
            ?? CheckDeclaration(context, type, attributes)
            ?? CheckType((IPropertySymbol)symbol, declared, type);

        string docs = symbol.GetDocumentationCommentXml(cancellationToken: cancellation) ?? "";
        var request = new AssetRequest(
            member,
            misuse,
            type,
            sources,
            context.TargetNode.SyntaxTree.FilePath,
            DocsBody.Match(docs).Groups["body"].Value,
            SyntaxFacts.GetText(symbol.DeclaredAccessibility)
        );
        return new(request, Place.Of(member, context));
    }

    private static bool IsAssetAttribute(AttributeData attribute) =>
        Attributes.Contains(AttributeReader.NameOf(attribute));

    private static bool IsEncoder(ISymbol symbol) =>
        symbol is IMethodSymbol
        && symbol.GetAttributes().Any(attribute => AttributeReader.NameOf(attribute) == InstructionReader.Attribute);

    private static AssetKind KindOf(AttributeData attribute, ValueList<AssetSource> sources, AssetType? declared) =>
        AttributeReader.NameOf(attribute) switch
        {
            AttributeReader.Font => AssetKind.Font,
            AttributeReader.Animation => AssetKind.Animation,
            AttributeReader.Bitmap when sources is [ImageAsset { Options.IsSheet: true }] => AssetKind.Sheet,

            // With no cell size, the type asks for a cell of each frame.
            AttributeReader.Bitmap when declared?.Kind == AssetKind.Sheet => AssetKind.Sheet,
            _ => AssetKind.Bitmap,
        };

    private static Problem? CheckDeclaration(
        GeneratorAttributeSyntaxContext context,
        AssetType type,
        AttributeData[] attributes
    )
    {
        ISymbol symbol = context.TargetSymbol;
        bool isStaticGetter = symbol is IPropertySymbol { IsStatic: true, SetMethod: null, RefKind: RefKind.None };
        if (!isStaticGetter || !MemberReader.AwaitsBody(symbol))
        {
            return Rules.NotStaticPartial.With(
                $"'{symbol.Name}' is not a static partial property with only a getter and no body. Declare it as 'static partial {type.Name} {symbol.Name} {{ get; }}'."
            );
        }

        bool allAreFonts = attributes.All(attribute => AttributeReader.NameOf(attribute) == AttributeReader.Font);
        if (attributes.Length > 1 && !allAreFonts)
        {
            return Rules.NotStaticPartial.With(
                $"'{symbol.Name}' has several asset attributes. Keep one, and give each other file a property of its own."
            );
        }

        string? obstacle = MemberReader.Obstacle(context);
        return obstacle is null ? null : Rules.NotStaticPartial.With($"'{symbol.Name}' {obstacle}");
    }

    private static Problem? CheckType(IPropertySymbol property, AssetType? declared, AssetType made)
    {
        if (declared == made)
        {
            return null;
        }

        bool wantsOnePicture = declared?.Kind == AssetKind.Bitmap && made.Kind == AssetKind.Sheet;
        string fix = wantsOnePicture
            ? $"Change the type to {made.Name}, or remove CellWidth and CellHeight."
            : $"Change the type to Ks0108Gen.{made.RefStructName} or Ks0108Gen.{made.Kind}Handle.";
        return Rules.WrongType.With(
            $"'{property.Name}' has the type '{property.Type.ToDisplayString()}', but its attribute makes an {made.RefStructName}. {fix}"
        );
    }
}
