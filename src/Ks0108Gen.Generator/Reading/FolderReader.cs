using Ks0108Gen.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Ks0108Gen.Generator.Reading;

/// <summary>Reads a class with [LcdBitmaps], and checks its declaration.</summary>
internal static class FolderReader
{
    public static Placed<FolderRequest>? Read(GeneratorAttributeSyntaxContext context, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (context.TargetSymbol is not INamedTypeSymbol { TypeKind: TypeKind.Class } type)
        {
            return null;
        }

        // Each part of the class that has an attribute comes here. The first one answers for all.
        AttributeData[] attributes =
        [
            .. type.GetAttributes().Where(attribute => AttributeReader.NameOf(attribute) == AttributeReader.Bitmaps),
        ];
        if (!MemberReader.IsFirst(context, attributes))
        {
            return null;
        }

        IEnumerable<FolderPattern> patterns = AttributeReader
            .Read(attributes)
            .Select((images, index) => new FolderPattern((ImageAsset)images, SourcePathOf(attributes[index])));
        IEnumerable<string> takenNames = type.GetMembers().Concat(type.TypeParameters).Select(member => member.Name);
        Member scopes = MemberReader.ReadType(context);
        var request = new FolderRequest(
            scopes,
            Check(context),
            new(patterns),
            new(takenNames),
            new(InheritedNames(type))
        );
        return new(request, Place.Of(scopes, context));
    }

    private static string SourcePathOf(AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.SyntaxTree.FilePath ?? "";

    private static Problem? Check(GeneratorAttributeSyntaxContext context)
    {
        string? obstacle = MemberReader.Obstacle(context);
        return obstacle is null
            ? MemberReader.RequireLanguage(context, LanguageVersion.CSharp11, "a switch on a span")
            : Rules.NotStaticPartial.With($"[LcdBitmaps] {obstacle}");
    }

    private static IEnumerable<string> InheritedNames(INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? ancestor = type.BaseType; ancestor is not null; ancestor = ancestor.BaseType)
        {
            foreach (ISymbol member in ancestor.GetMembers())
            {
                // A finalizer has a name, but nothing can hide it.
                bool canBeHidden = member.CanBeReferencedByName && member.Name != WellKnownMemberNames.DestructorName;
                if (canBeHidden && member.DeclaredAccessibility != Accessibility.Private)
                {
                    yield return member.Name;
                }
            }
        }
    }
}
