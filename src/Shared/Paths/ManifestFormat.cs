namespace Ks0108Gen.Assets;

/// <summary>
/// The text file through which the build tells the generator that an asset has changed. Roslyn cannot be handed the
/// assets themselves: a binary additional file fails the build as soon as any generator reads it.
/// Its first line is the project's folder; each further one is a hash, a space and a full path.
/// </summary>
public static class ManifestFormat
{
    public const string FileName = "Ks0108Gen.assets.txt";

    /// <summary>A second additional file, which only an editor's compilation gets. There the manifest may be out of date.</summary>
    public const string EditorMarkName = "Ks0108Gen.editor.txt";

    public static string Write(string projectFolder, IEnumerable<(string Hash, string Path)> files) =>
        projectFolder + "\n" + string.Concat(files.Select(file => $"{file.Hash} {file.Path}\n"));

    public static (string ProjectFolder, IReadOnlyDictionary<string, string> Hashes) Read(string text)
    {
        string[] lines = text.Split('\n');
        var hashes = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (string line in lines.Skip(1))
        {
            int space = line.IndexOf(' ');
            if (space >= 0)
            {
                string path = line.Substring(space + 1);
                hashes[path] = line.Substring(0, space);
            }
        }

        return (lines[0], hashes);
    }
}
