namespace Ks0108Gen.Assets;

/// <summary>Says where a file was looked for, and which one may have been meant.</summary>
public static class MissingFile
{
    private const int MaxEntries = 5000;
    private const int MaxEdits = 2;

    // Listing a folder takes about as long as comparing so many names.
    private const int EntriesPerFolder = 10;

    /// <param name="path">The path as the user wrote it.</param>
    /// <param name="folders">The folders that it was looked up from.</param>
    /// <param name="cancellation">Ends the search early.</param>
    public static string Explain(string path, string?[] folders, CancellationToken cancellation)
    {
        IReadOnlyList<string> places = AssetPath.Candidates(path, folders);
        if (AssetPath.NameOf(path).Trim().Length == 0 || places.Count == 0)
        {
            return $"'{path}' is not the path of a file. Give one such as \"art/logo.png\".";
        }

        string searched = $"'{path}' was not found. Looked for {Listed(places)}.";
        if (NearestTo(path, places, folders, cancellation) is { } near)
        {
            string written = UnicodeName.Composed(path.Replace('\\', '/'));
            bool onlyCase = UnicodeName.Composed(near).Equals(written, StringComparison.OrdinalIgnoreCase);
            return $"{searched} Did you mean '{near}'?{(onlyCase ? " Letter case counts on every system." : "")}";
        }

        return AssetPath.IsSeries(path)
            ? $"{searched} Put the '*' where the frames' names have their number. For files with other names, use [LcdBitmaps] on a class."
            : $"{searched} Correct the path, or add the file there.";
    }

    /// <summary>For a pattern whose '*' stands for any text, and that matches nothing.</summary>
    public static string ExplainPattern(string pattern, string?[] folders, CancellationToken cancellation)
    {
        if (AssetPath.FolderOf(pattern).Contains("*"))
        {
            return $"'{pattern}' has a '*' in a folder's name, but only a file's name may have one. Give a pattern for each folder.";
        }

        IReadOnlyList<string> places = AssetPath.Candidates(pattern, folders);
        if (places.Any(Directory.Exists))
        {
            return $"'{pattern}' is a folder. Add a pattern for its files, such as \"{pattern.TrimEnd('/', '\\')}/*\".";
        }

        if (!AssetPath.IsSeries(pattern))
        {
            return Explain(pattern, folders, cancellation);
        }

        return $"'{pattern}' matches no file. Looked for {Listed(places)}. Correct the pattern, or add the files there.";
    }

    private static string Listed(IEnumerable<string> places) =>
        string.Join(" and ", places.Select(place => $"'{place}'"));

    private static string? NearestTo(
        string path,
        IReadOnlyList<string> places,
        string?[] folders,
        CancellationToken cancellation
    )
    {
        string name = ComparableName(path);
        string prefix = AssetPath.FolderOf(path).Replace('\\', '/');
        IEnumerable<string> nearby = places
            .SelectMany(place => Entries(Path.GetDirectoryName(place), Directory.EnumerateFiles))
            .Select(file => prefix + Path.GetFileName(file));
        return nearby
            .Concat(folders.Distinct().SelectMany(folder => FilesUnder(folder, cancellation)))
            .Select(file => (File: file, Distance: Distance(name, ComparableName(file))))
            .Where(match => match.Distance <= MaxEdits && match.File != path)
            .OrderBy(match => match.Distance)
            .ThenBy(match => !match.File.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            .ThenBy(match => match.File.Length)
            .ThenBy(match => match.File, StringComparer.Ordinal)
            .FirstOrDefault()
            .File;
    }

    /// <summary>Relative paths, nearest first, and only so many: a project may sit on top of a huge tree.</summary>
    private static IEnumerable<string> FilesUnder(string? root, CancellationToken cancellation)
    {
        var pending = new Queue<string>(string.IsNullOrEmpty(root) ? [] : [""]);
        for (int seen = 0; pending.Count > 0 && seen < MaxEntries; seen += EntriesPerFolder)
        {
            cancellation.ThrowIfCancellationRequested();
            string relative = pending.Dequeue();
            foreach (string file in Entries(Path.Combine(root!, relative), Directory.EnumerateFiles))
            {
                seen++;
                yield return relative + Path.GetFileName(file);
            }

            foreach (
                string name in Entries(Path.Combine(root!, relative), Directory.EnumerateDirectories)
                    .Select(Path.GetFileName)
            )
            {
                if (name is not ("bin" or "obj" or "node_modules" or ['.', ..]))
                {
                    pending.Enqueue($"{relative}{name}/");
                }
            }
        }
    }

    private static string[] Entries(string? folder, Func<string, IEnumerable<string>> list)
    {
        try
        {
            return Directory.Exists(folder) ? [.. list(folder!).Take(MaxEntries)] : [];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    /// <summary>The edits from one name to the other. Another extension counts as one, unless it marks source code.</summary>
    private static int Distance(string wanted, string found)
    {
        if (found.EndsWith(".CS", StringComparison.Ordinal) || found.EndsWith(".CSPROJ", StringComparison.Ordinal))
        {
            return int.MaxValue;
        }

        if (wanted.Split('.')[0] == found.Split('.')[0])
        {
            return wanted == found ? 0 : 1;
        }

        return Math.Abs(wanted.Length - found.Length) > MaxEdits ? int.MaxValue : Levenshtein(wanted, found);
    }

    private static int Levenshtein(string wanted, string found)
    {
        int[] row = [.. Enumerable.Range(0, found.Length + 1)];
        foreach (char letter in wanted)
        {
            int diagonal = row[0];
            row[0]++;
            for (int j = 1; j <= found.Length; j++)
            {
                int byReplacing = diagonal + (letter == found[j - 1] ? 0 : 1);
                int byAddingOrRemoving = Math.Min(row[j], row[j - 1]) + 1;
                diagonal = row[j];
                row[j] = Math.Min(byReplacing, byAddingOrRemoving);
            }
        }

        return row[found.Length];
    }

    private static string ComparableName(string path) =>
        UnicodeName.Composed(AssetPath.NameOf(path)).ToUpperInvariant();
}
