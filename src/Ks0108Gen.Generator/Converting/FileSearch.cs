using Ks0108Gen.Assets;
using Ks0108Gen.Generator.Diagnostics;
using Ks0108Gen.Generator.Reading;

namespace Ks0108Gen.Generator.Converting;

/// <summary>Looks up the paths of one member, and notes each that is missing or not watched.</summary>
internal sealed class FileSearch(Manifest manifest, CancellationToken cancellation)
{
    private readonly List<Problem> _problems = [];

    public bool FoundAll { get; private set; } = true;

    public ValueList<Problem> Problems => new(_problems);

    /// <summary>One file, or several with a number in place of a '*'.</summary>
    public ValueList<FoundFile> Series(string path, string sourcePath)
    {
        string?[] folders = manifest.FoldersFor(sourcePath);
        IReadOnlyList<string> files = AssetPath.Find(path, folders);
        return files.Count > 0 ? Found(path, files) : Refuse(MissingFile.Explain(path, folders, cancellation));
    }

    /// <summary>One file, or several with any text in place of a '*'.</summary>
    public ValueList<FoundFile> Pattern(string pattern, string sourcePath)
    {
        string?[] folders = manifest.FoldersFor(sourcePath);
        IReadOnlyList<string> files = AssetPath.Match(pattern, folders);
        return files.Count > 0
            ? Found(pattern, files)
            : Refuse(MissingFile.ExplainPattern(pattern, folders, cancellation));
    }

    public bool HasSeries(string path, string sourcePath) =>
        AssetPath.Find(path, manifest.FoldersFor(sourcePath)).Count > 0;

    public ValueList<FoundFile> Refuse(string explanation)
    {
        FoundAll = false;
        _problems.Add(Rules.FileNotFound.With(explanation));
        return new([]);
    }

    private ValueList<FoundFile> Found(string path, IReadOnlyList<string> files)
    {
        if (manifest.CheckWatched(path, files) is { } unwatched)
        {
            _problems.Add(unwatched);
        }

        return new(files.Select(manifest.Stamp));
    }
}
