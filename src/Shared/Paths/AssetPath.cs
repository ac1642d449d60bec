namespace Ks0108Gen.Assets;

/// <summary>Finds the files that an attribute's path names, in the same way on every operating system.</summary>
public static class AssetPath
{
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
    public static IReadOnlyList<string> Find(string path, params string?[] folders)
    {
        int namedParts = path.Split('/', '\\').Count(part => part is not ("" or "." or ".."));
        foreach (string candidate in Candidates(path, folders))
        {
            try
            {
                string[] files =
                    IsSeries(path) ? Series(candidate)
                    : File.Exists(candidate) ? [candidate]
                    : [];
                if (files.Length > 0 && HasSameCase(files[0], namedParts))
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

    public static bool IsSeries(string path) => NameOf(path).Contains("*");

    /// <summary>The last part of a path with either kind of slash.</summary>
    public static string NameOf(string path) => path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);

    /// <summary>All that stands before <see cref="NameOf"/>, the last slash too.</summary>
    public static string FolderOf(string path) => path.Substring(0, path.Length - NameOf(path).Length);

    // .NET Framework refuses to expand a path with a '*', so the name is added afterwards.
    private static string Combine(string folder, string path) =>
        Path.Combine(Path.GetFullPath(Path.Combine(folder, FolderOf(path).Replace('\\', '/'))), NameOf(path));

    private static string[] Series(string pattern)
    {
        string[] around = NameOf(pattern).Split(['*'], 2);
        return
        [
            .. from file in Directory.GetFiles(Path.GetDirectoryName(pattern)!)
            let name = Path.GetFileName(file)
            let digits = name.Length - around[0].Length - around[1].Length
            where
                digits > 0
                && name.StartsWith(around[0], StringComparison.Ordinal)
                && name.EndsWith(around[1], StringComparison.Ordinal)
            let number = name.Substring(around[0].Length, digits)
            where number.All(c => c is >= '0' and <= '9')
            orderby number.TrimStart('0').Length, number.TrimStart('0'), digits
            select file,
        ];
    }

    /// <summary>Whether the last parts of a path that exists are spelt as on the disk.</summary>
    private static bool HasSameCase(string path, int parts)
    {
        for (; parts > 0 && Path.GetDirectoryName(path) is { } folder; parts--, path = folder)
        {
            // Listing a folder is slow, and needless where the other case does not exist.
            string name = Path.GetFileName(path);
            string otherCase = Path.Combine(
                folder,
                name.Any(char.IsLower) ? name.ToUpperInvariant() : name.ToLowerInvariant()
            );
            if (otherCase != path && (File.Exists(otherCase) || Directory.Exists(otherCase)))
            {
                string[] spellings =
                [
                    .. Directory
                        .EnumerateFileSystemEntries(folder)
                        .Select(Path.GetFileName)
                        .Where(entry => name.Equals(entry, StringComparison.OrdinalIgnoreCase)),
                ];
                if (spellings.Length > 0 && !spellings.Contains(name))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
