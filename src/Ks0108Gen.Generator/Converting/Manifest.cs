using Ks0108Gen.Assets;
using Ks0108Gen.Generator.Diagnostics;

namespace Ks0108Gen.Generator.Converting;

/// <summary>What the build task found; see <see cref="ManifestFormat"/>.</summary>
internal sealed class Manifest : IEquatable<Manifest>
{
    private readonly string? _text;
    private readonly CompilerHost _host;
    private readonly string? _projectFolder;
    private readonly IReadOnlyDictionary<string, string> _hashes = new Dictionary<string, string>();

    /// <param name="text">Null if the build task has not run.</param>
    /// <param name="host">Who runs the compiler.</param>
    public Manifest(string? text, CompilerHost host)
    {
        _text = text;
        _host = host;
        _projectFolder = host.ProjectFolder;
        if (text is not null)
        {
            (_projectFolder, _hashes) = ManifestFormat.Read(text);
        }
    }

    /// <summary>The folders in which a path is looked up, in order.</summary>
    public string?[] FoldersFor(string sourcePath) =>
        [Path.IsPathRooted(sourcePath) ? Path.GetDirectoryName(sourcePath) : null, _projectFolder];

    public FoundFile Stamp(string path) => new(path, _hashes.TryGetValue(path, out string hash) ? hash : "");

    /// <summary>A warning if a change to one of the files would not reach the next build.</summary>
    public Problem? CheckWatched(string writtenPath, IEnumerable<string> files)
    {
        // In an editor the path may have only just been typed. The next build lists it, or warns.
        if (_host.IsEditor || files.All(_hashes.ContainsKey))
        {
            return null;
        }

        if (_text is not null)
        {
            return Rules.UnwatchedFile.With(
                $"The build cannot work out the path '{writtenPath}', so a change to the file will not rebuild the project. Write it as a literal or with this project's constants, under the attribute's own name, in one of the project's own source files."
            );
        }

        if (!_host.IsSdkProject)
        {
            return null;
        }

        return Rules.UnwatchedFile.With(
            $"This project gets the Ks0108Gen generator without its build step, so a change to '{writtenPath}' will not rebuild the project. With a clone, import Ks0108Gen.props in this project too. With the package, do not exclude its build assets."
        );
    }

    public bool Equals(Manifest? other) => other is not null && _text == other._text && _host == other._host;

    public override bool Equals(object? obj) => Equals(obj as Manifest);

    public override int GetHashCode() => _text?.GetHashCode() ?? 0;
}

/// <param name="Path">The full path.</param>
/// <param name="Hash">Changes when the file does; empty if the manifest does not have it.</param>
internal sealed record FoundFile(string Path, string Hash);
