using Ks0108Gen.Generator.Diagnostics;

namespace Ks0108Gen.Generator.Reading;

/// <summary>A class with [LcdBitmaps].</summary>
/// <param name="Class">The class. It is the last of its own scopes.</param>
/// <param name="Misuse">What is wrong with the declaration, if anything.</param>
/// <param name="Patterns">One for each attribute.</param>
/// <param name="TakenNames">The members that the user has declared in the class.</param>
/// <param name="InheritedNames">The members of its base types, which a property may hide.</param>
internal sealed record FolderRequest(
    Member Class,
    Problem? Misuse,
    ValueList<FolderPattern> Patterns,
    ValueList<string> TakenNames,
    ValueList<string> InheritedNames
)
{
    public const string LookUpName = "TryGet";
}

/// <param name="Images">The pattern and its options.</param>
/// <param name="SourcePath">The C# file, beside which the pattern is looked up first.</param>
internal sealed record FolderPattern(ImageAsset Images, string SourcePath);
