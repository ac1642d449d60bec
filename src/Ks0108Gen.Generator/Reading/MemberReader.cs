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
    private const int MaxReadableLength = 80;
    private const int HashDigits = 12;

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
        if (symbol.ContainingType is null || IsRepeat(symbol))
        {
            return null;
        }

        string? header = null;
        if (context.TargetNode is MemberDeclarationSyntax syntax && AwaitsBody(symbol) && Obstacle(context) is null)
        {
            header = Words(syntax.Modifiers, symbol.ToDisplayString(HeaderFormat));
        }

        SyntaxList<AccessorDeclarationSyntax> declared = (context.TargetNode as BasePropertyDeclarationSyntax)
            ?.AccessorList
            ?.Accessors
            ?? default;
        IEnumerable<string> accessors = declared.Select(accessor => Words(accessor.Modifiers, accessor.Keyword.Text));
        string fileName = FileNameOf($"{symbol.ContainingType.Name}.{symbol.Name}", context, header is not null);
        return new Member(symbol.Name, fileName, ScopesOf(context), header, new(accessors));
    }

    public static Member ReadType(GeneratorAttributeSyntaxContext context)
    {
        string name = context.TargetSymbol.Name;
        string fileName = FileNameOf(name, context, Obstacle(context) is null);
        return new Member(name, fileName, ScopesOf(context), Header: null, Accessors: new([]));
    }

    /// <summary>Whether the attribute that brought the generator here is the first of these.</summary>
    public static bool IsFirst(GeneratorAttributeSyntaxContext context, IEnumerable<AttributeData> attributes)
    {
        SyntaxReference? first = attributes.FirstOrDefault()?.ApplicationSyntaxReference;
        SyntaxReference? current = context.Attributes[0].ApplicationSyntaxReference;
        return first is not null && first.SyntaxTree == current?.SyntaxTree && first.Span == current.Span;
    }

    /// <summary>Whether this is the declaring part of a partial member that has no other part yet.</summary>
    public static bool AwaitsBody(ISymbol symbol) =>
        symbol
            is IPropertySymbol { IsPartialDefinition: true, PartialImplementationPart: null }
                or IMethodSymbol { IsPartialDefinition: true, PartialImplementationPart: null };

    /// <summary>Why the types around the attribute cannot be continued in a generated file, with the fix; null if they can.</summary>
    public static string? Obstacle(GeneratorAttributeSyntaxContext context)
    {
        foreach (TypeDeclarationSyntax type in TypesAround(context))
        {
            string name = type.Identifier.Text;
            string place = type == context.TargetNode ? "on" : "in";
            if (type.Modifiers.Any(SyntaxKind.FileKeyword))
            {
                return $"is {place} the file-local type '{name}', which generated code cannot reach. Remove 'file'.";
            }

            if (!type.Modifiers.Any(SyntaxKind.PartialKeyword))
            {
                return $"is {place} '{name}', which is not partial. Write 'partial {type.Keyword.Text} {name}'.";
            }
        }

        return null;
    }

    public static Problem? RequireLanguage(
        GeneratorAttributeSyntaxContext context,
        LanguageVersion needed,
        string feature
    )
    {
        LanguageVersion version = ((CSharpParseOptions)context.TargetNode.SyntaxTree.Options).LanguageVersion;
        if (version >= needed)
        {
            return null;
        }

        return Rules.OldLanguage.With(
            $"'{context.TargetSymbol.Name}' needs {feature}, which C# {version.ToDisplayString()} does not have. Add <LangVersion>{needed.ToDisplayString()}</LangVersion> to a PropertyGroup of the project."
        );
    }

    private static bool IsRepeat(ISymbol symbol)
    {
        string? id = symbol.GetDocumentationCommentId();
        ISymbol? first = symbol
            .ContainingType.GetMembers(symbol.Name)
            .FirstOrDefault(other => other.GetDocumentationCommentId() == id);
        return first is not null && !SymbolEqualityComparer.Default.Equals(first, DefinitionOf(symbol));
    }

    private static ISymbol DefinitionOf(ISymbol symbol) =>
        (symbol as IPropertySymbol)?.PartialDefinitionPart
        ?? (symbol as IMethodSymbol)?.PartialDefinitionPart
        ?? symbol;

    private static IEnumerable<TypeDeclarationSyntax> TypesAround(GeneratorAttributeSyntaxContext context) =>
        context.TargetNode.AncestorsAndSelf().OfType<TypeDeclarationSyntax>();

    private static ValueList<string> ScopesOf(GeneratorAttributeSyntaxContext context)
    {
        List<string> scopes = [];
        if (context.TargetSymbol.ContainingNamespace is { IsGlobalNamespace: false } space)
        {
            scopes.Add("namespace " + space.ToDisplayString(NamespaceFormat));
        }

        scopes.AddRange(TypesAround(context).Reverse().Select(HeaderOf));
        return new(scopes);
    }

    private static string HeaderOf(TypeDeclarationSyntax type)
    {
        string keyword = type.IsKind(SyntaxKind.RecordStructDeclaration) ? "record struct" : type.Keyword.Text;
        string header = $"partial {keyword} {type.Identifier.Text}";
        if (type.TypeParameterList is null)
        {
            return header;
        }

        IEnumerable<string> parameters = type.TypeParameterList.Parameters.Select(parameter =>
            $"{parameter.VarianceKeyword.Text} {parameter.Identifier.Text}".TrimStart()
        );
        return $"{header}<{string.Join(", ", parameters)}>";
    }

    private static string Words(SyntaxTokenList modifiers, string last) =>
        string.Join(" ", modifiers.Select(modifier => modifier.Text).Append(last));

    private static string FileNameOf(string name, GeneratorAttributeSyntaxContext context, bool isSound)
    {
        string identity = context.TargetSymbol.GetDocumentationCommentId() ?? name;
        if (!isSound)
        {
            // Types of one name may be local to different files.
            identity += context.TargetNode.SyntaxTree.FilePath;
        }

        string readable = new([.. name.Where(IsSafeInFileName).Take(MaxReadableLength)]);
        string hash = StableHash.Of(Encoding.UTF8.GetBytes(identity)).ToString("x16", CultureInfo.InvariantCulture);
        return $"{readable.Trim('.')}.{hash.Substring(0, HashDigits)}.g.cs".TrimStart('.');
    }

    private static bool IsSafeInFileName(char character) =>
        character is '.' or '_' or (>= '0' and <= '9') or (>= 'A' and <= 'Z') or (>= 'a' and <= 'z');
}
