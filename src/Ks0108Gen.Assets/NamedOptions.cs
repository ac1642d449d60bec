namespace Ks0108Gen.Assets;

/// <summary>Reads options by their names in the attributes, for the generator and the tool alike. The converters judge the values.</summary>
/// <param name="valueOf">An option's value, with an enum as its number; null if it was not given.</param>
public sealed class NamedOptions(Func<string, object?> valueOf)
{
    public int? Number(string name) => valueOf(name) as int?;

    public bool? Flag(string name) => valueOf(name) as bool?;

    public string? Text(string name) => valueOf(name) as string;
}
