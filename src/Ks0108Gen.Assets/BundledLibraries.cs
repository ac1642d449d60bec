using System.Reflection;

namespace Ks0108Gen.Assets;

/// <summary>Checks that the compiler has loaded our own libraries, and not those of another generator.</summary>
public static class BundledLibraries
{
    private static readonly string[] Families = ["SixLabors.", "Svg.", "ExCSS"];

    /// <summary>Says which library is missing or replaced; null if all are ours.</summary>
    public static string? FindFault() =>
        typeof(BundledLibraries)
            .Assembly.GetReferencedAssemblies()
            .Where(library => Families.Any(family => library.Name.StartsWith(family, StringComparison.Ordinal)))
            .Select(FaultOf)
            .FirstOrDefault(fault => fault is not null);

    private static string? FaultOf(AssemblyName wanted)
    {
        try
        {
            Version loaded = Assembly.Load(wanted).GetName().Version;
            return loaded == wanted.Version
                ? null
                : $"the compiler has loaded {wanted.Name} {loaded} in place of our {wanted.Version}";
        }
        catch (Exception e) when (e is IOException or BadImageFormatException)
        {
            return $"the compiler cannot load {wanted.Name} {wanted.Version}";
        }
    }
}
