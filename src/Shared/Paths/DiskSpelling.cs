namespace Ks0108Gen.Assets;

/// <summary>Compares a path with the names on the disk: letter case counts, and the way that accents are stored does not.</summary>
internal static class DiskSpelling
{
    private const char LastAscii = '\u007F';

    /// <summary>The path with each name as the disk stores it; null if there is no such file or folder.</summary>
    public static string? Of(string path)
    {
        if (Exists(path))
        {
            return path;
        }

        string? parent = Path.GetDirectoryName(path);
        if (parent is null || path.All(character => character <= LastAscii))
        {
            return null;
        }

        string? folder = Of(parent);
        if (folder is null)
        {
            return null;
        }

        string name = UnicodeName.Composed(Path.GetFileName(path));
        return Directory
            .EnumerateFileSystemEntries(folder)
            .Where(entry => UnicodeName.Composed(Path.GetFileName(entry)) == name)
            .OrderBy(entry => entry, StringComparer.Ordinal)
            .FirstOrDefault();
    }

    /// <summary>Whether the last names of a path that exists have the letter case that they have on the disk.</summary>
    public static bool HasSameCase(string path, int names)
    {
        for (int i = 0; i < names; i++)
        {
            string? folder = Path.GetDirectoryName(path);
            if (folder is null)
            {
                break;
            }

            if (!HasSameCase(folder, Path.GetFileName(path)))
            {
                return false;
            }

            path = folder;
        }

        return true;
    }

    private static bool HasSameCase(string folder, string name)
    {
        // Listing a folder is slow, and needless where the other case does not exist.
        string otherCase = name.Any(char.IsLower) ? name.ToUpperInvariant() : name.ToLowerInvariant();
        if (otherCase == name || !Exists(Path.Combine(folder, otherCase)))
        {
            return true;
        }

        string composed = UnicodeName.Composed(name);
        string[] spellings =
        [
            .. Directory
                .EnumerateFileSystemEntries(folder)
                .Select(entry => UnicodeName.Composed(Path.GetFileName(entry)))
                .Where(entry => composed.Equals(entry, StringComparison.OrdinalIgnoreCase)),
        ];
        return spellings.Length == 0 || spellings.Contains(composed);
    }

    private static bool Exists(string path) => File.Exists(path) || Directory.Exists(path);
}
