using System.Globalization;
using System.Text;
using Ks0108Gen.Assets;
using Ks0108Gen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ks0108Gen.Generator.Reading;

/// <summary>Reads what assets and encoders have in common: a partial member in partial types.</summary>
internal static class MemberReader
{
    private static readonly SymbolDisplayFormat HeaderFormat = SymbolDisplayFormat
        .FullyQualifiedFormat.WithMemberOptions(
            SymbolDisplayMemberOptions.IncludeType
                | SymbolDisplayMemberOptions.IncludeParameters
                | SymbolDisplayMemberOptions.IncludeRef
        )
        .WithParameterOptions(
            SymbolDisplayParameterOptions.IncludeType
                | SymbolDisplayParameterOptions.IncludeName
                | SymbolDisplayParameterOptions.IncludeModifiers
                | SymbolDisplayParameterOptions.IncludeExtensionThis
        )
        .AddGenericsOptions(SymbolDisplayGenericsOptions.IncludeTypeConstraints)
        .AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    private static readonly SymbolDisplayFormat NamespaceFormat =
        SymbolDisplayFormat.FullyQualifiedFormat.WithGlobalNamespaceStyle(SymbolDisplayGlobalNamespaceStyle.Omitted);

    /// <returns>Null for a repeat of an earlier declaration, which the compiler reports.</returns>
    public static Member? Read(GeneratorAttributeSyntaxContext context)
    {
        ISymbol symbol = context.TargetSymbol;
        string? id = symbol.GetDocumentationCommentId();
        ISymbol? first = symbol
            .ContainingType?.GetMembers(symbol.Name)
            .FirstOrDefault(other => other.GetDocumentationCommentId() == id);
        if (
            symbol.ContainingType is null
            || (first is not null && !SymbolEqualityComparer.Default.Equals(first, DefinitionOf(symbol)))
        )
        {
            return null;
        }

        IEnumerable<string> scopes = TypesAround(context)
            .Reverse()
            .Select(type =>
                $"partial {type.Keyword.Text}{(type is RecordDeclarationSyntax { ClassOrStructKeyword.Text: "struct" } ? " struct" : "")} {type.Identifier.Text}{TypeParameters(type)}"
            );
        if (symbol.ContainingNamespace is { IsGlobalNamespace: false } space)
        {
            scopes = scopes.Prepend("namespace " + space.ToDisplayString(NamespaceFormat));
        }

        var syntax = context.TargetNode as MemberDeclarationSyntax;
        string? header =
            syntax is not null && AwaitsBody(symbol) && Obstacle(context) is null
                ? Words(syntax.Modifiers, symbol.ToDisplayString(HeaderFormat))
                : null;
        IEnumerable<string> accessors = (syntax as BasePropertyDeclarationSyntax)?.AccessorList?.Accessors.Select(
            accessor => Words(accessor.Modifiers, accessor.Keyword.Text)
        )
            ?? [];

        // Types of one name may be local to different files.
        string unique = header is null ? id + context.TargetNode.SyntaxTree.FilePath : id ?? symbol.Name;
        return new Member(FileNameOf(symbol, unique), new(scopes), header, new(accessors));
    }

    /// <summary>Whether this is the declaring part of a partial member that has no other part yet.</summary>
    public static bool AwaitsBody(ISymbol symbol) =>
        symbol
            is IPropertySymbol { IsPartialDefinition: true, PartialImplementationPart: null }
                or IMethodSymbol { IsPartialDefinition: true, PartialImplementationPart: null };

    /// <summary>Why the types around the member cannot be continued in a generated file, with the mend; null if they can.</summary>
    public static string? Obstacle(GeneratorAttributeSyntaxContext context) =>
        TypesAround(context)
            .Select(type =>
                type.Modifiers.Any(SyntaxKind.FileKeyword)
                    ? $"is in the file-local type '{type.Identifier.Text}', which generated code cannot reach. Remove 'file'."
                : !type.Modifiers.Any(SyntaxKind.PartialKeyword)
                    ? $"is in '{type.Identifier.Text}', which is not partial. Write 'partial {type.Keyword.Text} {type.Identifier.Text}'."
                : null
            )
            .FirstOrDefault(obstacle => obstacle is not null);

    public static Problem? RequireLanguage(
        GeneratorAttributeSyntaxContext context,
        LanguageVersion needed,
        string feature
    ) =>
        ((CSharpParseOptions)context.TargetNode.SyntaxTree.Options).LanguageVersion is var version && version < needed
            ? Rules.OldLanguage.With(
                $"'{context.TargetSymbol.Name}' needs {feature}, which C# {version.ToDisplayString()} does not have. Add <LangVersion>{needed.ToDisplayString()}</LangVersion> to a PropertyGroup of the project."
            )
            : null;

    private static ISymbol DefinitionOf(ISymbol symbol) =>
        (symbol as IPropertySymbol)?.PartialDefinitionPart
        ?? (symbol as IMethodSymbol)?.PartialDefinitionPart
        ?? symbol;

    private static IEnumerable<TypeDeclarationSyntax> TypesAround(GeneratorAttributeSyntaxContext context) =>
        context.TargetNode.Ancestors().OfType<TypeDeclarationSyntax>();

    private static string TypeParameters(TypeDeclarationSyntax type) =>
        type.TypeParameterList is { } list
            ? $"<{string.Join(", ", list.Parameters.Select(parameter => $"{parameter.VarianceKeyword.Text} {parameter.Identifier.Text}".TrimStart()))}>"
            : "";

    private static string Words(SyntaxTokenList modifiers, string last) =>
        string.Join(" ", modifiers.Select(modifier => modifier.Text).Append(last));

    private static string FileNameOf(ISymbol symbol, string unique)
    {
        string readable = new([
            .. $"{symbol.ContainingType.Name}.{symbol.Name}"
                .Where(c => c is '.' or '_' || (c < 128 && char.IsLetterOrDigit(c)))
                .Take(80),
        ]);
        return $"{readable.Trim('.')}.{(StableHash.Of(Encoding.UTF8.GetBytes(unique)) >> 16).ToString("x12", CultureInfo.InvariantCulture)}.g.cs".TrimStart(
            '.'
        );
    }
}
