using System.Reflection;

namespace Ks0108Gen.Generator.Diagnostics;

/// <summary>Where a diagnostic is explained.</summary>
internal static class Help
{
    public const string Description = "The page docs/diagnostics.md in the Ks0108Gen package explains this.";

    // The build property Ks0108GenDiagnosticsUrl.
    private static readonly string? Address = typeof(Help)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(metadata => metadata.Key == "DiagnosticsUrl")
        ?.Value;

    /// <summary>Null while the page has no web address. Editors drop any other kind of link.</summary>
    public static string? LinkTo(string id) =>
        string.IsNullOrEmpty(Address) ? null : $"{Address}#{id.ToLowerInvariant()}";
}
