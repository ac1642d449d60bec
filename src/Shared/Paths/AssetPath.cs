namespace Ks0108Gen.Assets;

/// <summary>Finds the files that an attribute's path names, in the same way on every operating system.</summary>
public static class AssetPath
{
    private delegate string[] Picker(string pattern, IEnumerable<string> files);

    /// <summary>The full paths that are tried, in order. None if the text cannot be a path.</summary>
    public static IReadOnlyList<string> Candidates(string path, IEnumerable<string?> folders)
    {
        try
        {
            return
            [
                .. folders
                    .Where(folder => !string.IsNullOrEmpty(folder))
                    .Select(folder => Combine(folder!, path))
                    .Distinct(),
            ];
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException or IOException)
        {
            return [];
        }
    }

    /// <summary>
    /// The file in the first folder that has it, with the same letter case; or, if the name holds a '*',
    /// the files that have a number there, in its order. Empty if there is none.
    /// </summary>
    public static IReadOnlyList<string> Find(string path, params string?[] folders) =>
        Search(path, folders, NamePattern.Numbered);

    /// <summary>As <see cref="Find"/>, but each '*' in the name stands for any text.</summary>
    public static IReadOnlyList<string> Match(string pattern, params string?[] folders) =>
        Search(pattern, folders, NamePattern.Matching);

    /// <summary>The patterns in a list such as "Strings*.resx, units.txt".</summary>
    public static IReadOnlyList<string> SplitList(string patterns) =>
        [.. patterns.Split(',', ';').Select(pattern => pattern.Trim()).Where(pattern => pattern.Length > 0)];

    public static bool IsSeries(string path) => NameOf(path).Contains("*");

    /// <summary>The last part of a path with either kind of slash.</summary>
    public static string NameOf(string path) => path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);

    /// <summary>All that stands before <see cref="NameOf"/>, the last slash too.</summary>
    public static string FolderOf(string path) => path.Substring(0, path.Length - NameOf(path).Length);

    // .NET Framework refuses to expand a path with a '*', so the name is added afterwards.
    private static string Combine(string folder, string path)
    {
        string subfolder = FolderOf(path).Replace('\\', '/');
        string fullFolder = Path.GetFullPath(Path.Combine(folder, subfolder));
        return Path.Combine(fullFolder, NameOf(path));
    }

    private static string[] Search(string path, string?[] folders, Picker pick)
    {
        int writtenNames = path.Split('/', '\\').Count(part => part is not ("" or "." or ".."));
        foreach (string candidate in Candidates(path, folders))
        {
            try
            {
                string[] files = IsSeries(path) ? FilesLike(candidate, pick) : FileAt(candidate);
                if (files.Length > 0 && DiskSpelling.HasSameCase(files[0], writtenNames))
                {
                    return files;
                }
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                // A folder that is not there, or cannot be listed, holds nothing for us.
            }
        }

        return [];
    }

    private static string[] FileAt(string path)
    {
        string? stored = DiskSpelling.Of(path);
        return File.Exists(stored) ? [stored!] : [];
    }

    private static string[] FilesLike(string pattern, Picker pick)
    {
        string? folder = DiskSpelling.Of(Path.GetDirectoryName(pattern)!);
        return folder is null ? [] : pick(NameOf(pattern), Directory.GetFiles(folder));
    }
}
