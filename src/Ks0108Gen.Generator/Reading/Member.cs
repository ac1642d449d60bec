namespace Ks0108Gen.Generator.Reading;

/// <summary>A member or class with one of our attributes, as the text needed to write its other part.</summary>
/// <param name="Name">Its own name.</param>
/// <param name="FileName">The name of its generated file, unique whatever the letter case.</param>
/// <param name="Scopes">Its namespace and types, outermost first.</param>
/// <param name="Header">Its modifiers, type, name and parameters; null for a class, or if it cannot be given another part.</param>
/// <param name="Accessors">Its accessors with their modifiers; none for a method.</param>
internal sealed record Member(
    string Name,
    string FileName,
    ValueList<string> Scopes,
    string? Header,
    ValueList<string> Accessors
);
