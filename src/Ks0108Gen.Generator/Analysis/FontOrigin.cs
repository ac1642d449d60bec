using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Ks0108Gen.Generator.Analysis;

/// <summary>Follows a font back to its property: through a handle's conversion, and through a local or field that is set only once.</summary>
internal static class FontOrigin
{
    // Fields may be defined by each other in a circle.
    private const int MaxSteps = 8;

    public static IPropertySymbol? Of(IOperation? font)
    {
        for (int step = 0; step < MaxSteps && font is not null; step++)
        {
            if (font is IPropertyReferenceOperation reference)
            {
                return WithTable(reference.Property);
            }

            font = font switch
            {
                IConversionOperation conversion when KeepsFont(conversion) => conversion.Operand,
                ILocalReferenceOperation local => OnlyValueOf(local),
                IFieldReferenceOperation field => OnlyValueOf(field),
                _ => null,
            };
        }

        return null;
    }

    public static bool IsBuiltIn(IPropertySymbol font) => font.ContainingType.ToDisplayString() == "Ks0108Gen.LcdFont";

    private static bool KeepsFont(IConversionOperation conversion) =>
        conversion.OperatorMethod is null || IsHandle(conversion.OperatorMethod.ContainingType);

    private static bool IsHandle(ITypeSymbol type) => type.ToDisplayString() == "Ks0108Gen.FontHandle";

    /// <summary>FontHandle.Default stands for LcdFont.Default, which has the table.</summary>
    private static IPropertySymbol? WithTable(IPropertySymbol property)
    {
        if (!IsHandle(property.ContainingType))
        {
            return property;
        }

        INamedTypeSymbol? fontType = property.ContainingAssembly.GetTypeByMetadataName("Ks0108Gen.LcdFont");
        return fontType?.GetMembers(property.Name).OfType<IPropertySymbol>().FirstOrDefault();
    }

    private static IOperation? OnlyValueOf(ILocalReferenceOperation reference)
    {
        IOperation body = reference;
        while (body.Parent is not null)
        {
            body = body.Parent;
        }

        bool isOnlyRead = body.Descendants()
            .OfType<ILocalReferenceOperation>()
            .Where(use => SymbolEqualityComparer.Default.Equals(use.Local, reference.Local))
            .All(IsRead);
        IVariableDeclaratorOperation? declarator = body.Descendants()
            .OfType<IVariableDeclaratorOperation>()
            .FirstOrDefault(declarator => SymbolEqualityComparer.Default.Equals(declarator.Symbol, reference.Local));
        return isOnlyRead ? declarator?.Initializer?.Value : null;
    }

    private static bool IsRead(ILocalReferenceOperation use) =>
        use.Parent
            is IArgumentOperation { Parameter.RefKind: RefKind.None }
                or IPropertyReferenceOperation
                or IInvocationOperation
                or IConversionOperation
                or IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol.IsRef: false } };

    /// <summary>The initial value of a read-only field of the same file, unless a constructor or an init accessor may replace it.</summary>
    private static IOperation? OnlyValueOf(IFieldReferenceOperation reference)
    {
        IFieldSymbol field = reference.Field;
        SyntaxNode? declaration = field.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        if (!field.IsReadOnly || declaration?.SyntaxTree != reference.Syntax.SyntaxTree)
        {
            return null;
        }

        bool mayBeReplaced = field
            .ContainingType.GetMembers()
            .OfType<IMethodSymbol>()
            .Where(method =>
                method.IsInitOnly || method.MethodKind is MethodKind.Constructor or MethodKind.StaticConstructor
            )
            .SelectMany(method => method.DeclaringSyntaxReferences)
            .Select(syntax => syntax.GetSyntax())
            .Where(syntax => syntax is not TypeDeclarationSyntax)
            .Any(syntax => syntax.DescendantTokens().Any(token => token.ValueText == field.Name));
        if (mayBeReplaced || declaration is not VariableDeclaratorSyntax { Initializer.Value: { } value })
        {
            return null;
        }

        return reference.SemanticModel?.GetOperation(value);
    }
}
