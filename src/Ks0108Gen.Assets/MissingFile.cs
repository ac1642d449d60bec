namespace Ks0108Gen.Assets;

/// <summary>Says where a file was looked for, and which one may have been meant.</summary>
public static class MissingFile
{
    private const int MaxEntries = 5000;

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

        string searched =
            $"'{path}' was not found. Looked for {string.Join(" and ", places.Select(place => $"'{place}'"))}.";
        if (NearestTo(path, places, folders, cancellation) is { } near)
        {
            bool onlyCase = near.Equals(path.Replace('\\', '/'), StringComparison.OrdinalIgnoreCase);
            return $"{searched} Did you mean '{near}'?{(onlyCase ? " Letter case counts on every system." : "")}";
        }

        return AssetPath.IsSeries(path)
            ? $"{searched} Put the '*' where the frames' names have their number."
            : $"{searched} Correct the path, or add the file there.";
    }

    private static string? NearestTo(
        string path,
        IReadOnlyList<string> places,
        string?[] folders,
        CancellationToken cancellation
    )
    {
        string name = AssetPath.NameOf(path).ToUpperInvariant();
        string prefix = AssetPath.FolderOf(path).Replace('\\', '/');
        IEnumerable<string> nearby = places
            .SelectMany(place => Entries(Path.GetDirectoryName(place), Directory.EnumerateFiles))
            .Select(file => prefix + Path.GetFileName(file));
        return nearby
            .Concat(folders.Distinct().SelectMany(folder => FilesUnder(folder, cancellation)))
            .Select(file => (File: file, Distance: Distance(name, AssetPath.NameOf(file).ToUpperInvariant())))
            .Where(match => match.Distance <= 2 && match.File != path)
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
        for (int seen = 0; pending.Count > 0 && seen < MaxEntries; seen += 10)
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
    private static int Distance(string a, string b)
    {
        if (b.EndsWith(".CS", StringComparison.Ordinal) || b.EndsWith(".CSPROJ", StringComparison.Ordinal))
        {
            return int.MaxValue;
        }

        if (a.Split('.')[0] == b.Split('.')[0])
        {
            return a == b ? 0 : 1;
        }

        if (Math.Abs(a.Length - b.Length) > 2)
        {
            return int.MaxValue;
        }

        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (
                    row[j],
                    Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (letter == b[j - 1] ? 0 : 1))
                );
            }
        }

        return row[b.Length];
    }
}
