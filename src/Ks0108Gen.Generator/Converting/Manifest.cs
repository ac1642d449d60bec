using Ks0108Gen.Assets;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Ks0108Gen.Generator.Converting;

/// <summary>What the build task found; see <see cref="ManifestFormat"/>. A host without MSBuild has no text.</summary>
internal sealed class Manifest : IEquatable<Manifest>
{
    private readonly string? _text;
    private readonly IReadOnlyDictionary<string, string>? _hashes;

    public Manifest(string? text, string? projectFolder)
    {
        _text = text;
        ProjectFolder = projectFolder;
        if (text is not null)
        {
            (ProjectFolder, _hashes) = ManifestFormat.Read(text);
        }
    }

    public string? ProjectFolder { get; }

    /// <summary>The compiler's own idea of the folder, which is cut short at a '#' or ';' and so comes second.</summary>
    public static string? ProjectFolderIn(AnalyzerConfigOptions options) =>
        options.TryGetValue("build_property.ProjectDir", out string? folder) ? folder : null;

    public string? HashOf(string path) =>
        _hashes is not null && _hashes.TryGetValue(path, out string? hash) ? hash : null;

    public bool Misses(string path) => _hashes?.ContainsKey(path) == false;

    public bool Equals(Manifest? other) =>
        other is not null && _text == other._text && ProjectFolder == other.ProjectFolder;

    public override bool Equals(object? obj) => Equals(obj as Manifest);

    public override int GetHashCode() => _text?.GetHashCode() ?? 0;
}
