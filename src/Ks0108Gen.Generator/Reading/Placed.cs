using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Ks0108Gen.Generator.Reading;

/// <summary>What an attribute asks for, and where it stands.</summary>
internal sealed record Placed<T>(T Value, Place Place);

/// <param name="FileName">The generated file of the attribute's member, which identifies it.</param>
/// <param name="SourcePath">The source file that holds the attribute.</param>
/// <param name="Span">The attribute.</param>
internal sealed record Place(string FileName, string SourcePath, TextSpan Span)
{
    public static Place Of(Member member, GeneratorAttributeSyntaxContext context) =>
        new(
            member.FileName,
            context.TargetNode.SyntaxTree.FilePath,
            context.Attributes[0].ApplicationSyntaxReference?.Span ?? context.TargetNode.Span
        );
}
