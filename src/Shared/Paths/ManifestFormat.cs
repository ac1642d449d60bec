namespace Ks0108Gen.Assets;

/// <summary>
/// The text file through which the build tells the generator that an asset has changed. Roslyn cannot be handed the
/// assets themselves: a binary additional file fails the build as soon as any generator reads it.
/// Its first line is the project's folder; each further one is a hash, a space and a full path.
/// </summary>
public static class ManifestFormat
{
    public const string FileName = "Ks0108Gen.assets.txt";

    public static string Write(string projectFolder, IEnumerable<(string Hash, string Path)> files) =>
        string.Concat(files.Select(file => $"{file.Hash} {file.Path}\n").Prepend(projectFolder + "\n"));

    public static (string ProjectFolder, IReadOnlyDictionary<string, string> Hashes) Read(string text)
    {
        string[] lines = text.Split('\n');
        var hashes = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (
            string[] fields in lines.Skip(1).Select(line => line.Split([' '], 2)).Where(fields => fields.Length == 2)
        )
        {
            hashes[fields[1]] = fields[0];
        }

        return (lines[0], hashes);
    }
}
