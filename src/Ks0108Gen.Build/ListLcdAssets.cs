using System.Security.Cryptography;
using System.Text;
using Ks0108Gen.Assets;
using Microsoft.Build.Framework;

namespace Ks0108Gen.Build;

/// <summary>
/// Writes the manifest of the files that a project's attributes name, wherever they are and whatever their extension.
/// No other image is opened. The manifest is left alone unless it would change.
/// </summary>
public sealed class ListLcdAssets : ITask
{
    // The generator refuses a larger file, so its length says enough.
    private const long MaxHashedBytes = 64 * 1024 * 1024;

    public IBuildEngine? BuildEngine { get; set; }

    public ITaskHost? HostObject { get; set; }

    public ITaskItem[] Sources { get; set; } = [];

    [Required]
    public string ProjectFolder { get; set; } = "";

    [Required]
    public string ManifestFolder { get; set; } = "";

    /// <summary>The project's CodePage property.</summary>
    public string? CodePage { get; set; }

    [Output]
    public string Manifest { get; private set; } = "";

    [Output]
    public string[] Assets { get; private set; } = [];

    public bool Execute()
    {
        Assets = [.. FindAssets().Distinct().OrderBy(path => path, StringComparer.Ordinal)];

        string folder = Path.GetFullPath(Path.Combine(ProjectFolder, ManifestFolder.Replace('\\', '/')));
        Manifest = Path.Combine(folder, ManifestFormat.FileName);
        string text = ManifestFormat.Write(ProjectFolder, Assets.Select(path => (ReadOrEmpty(path, Hash), path)));

        // Without a byte-order mark, the compiler would read the file in the project's code page.
        byte[] bytes = [.. Encoding.UTF8.GetPreamble(), .. Encoding.UTF8.GetBytes(text)];
        if (!File.Exists(Manifest) || !File.ReadAllBytes(Manifest).SequenceEqual(bytes))
        {
            Directory.CreateDirectory(folder);
            File.WriteAllBytes(Manifest, bytes);
        }

        return true;
    }

    private IEnumerable<string> FindAssets()
    {
        int codePage = int.TryParse(CodePage, out int given) ? given : 0;
        Dictionary<string, string> texts = [];
        foreach (ITaskItem source in Sources)
        {
            string path = source.GetMetadata("FullPath");
            texts[path] = ReadOrEmpty(path, file => SourceEncoding.Read(file, codePage));
        }

        var scanner = new PathScanner(texts.Values);
        return texts.SelectMany(source =>
            scanner.FilesIn(source.Value, Path.GetDirectoryName(source.Key), ProjectFolder)
        );
    }

    private static string Hash(string path)
    {
        if (LinkedFile.HasNoLength(path))
        {
            return "0B";
        }

        using FileStream stream = File.OpenRead(path);
        if (!stream.CanSeek)
        {
            return "";
        }

        if (stream.Length is 0 or > MaxHashedBytes)
        {
            return $"{stream.Length}B";
        }

        using var hash = SHA256.Create();
        return Convert.ToBase64String(hash.ComputeHash(stream));
    }

    /// <summary>A file that cannot be read is for the compiler or the generator to report.</summary>
    private static string ReadOrEmpty(string path, Func<string, string> read)
    {
        try
        {
            return File.Exists(path) ? read(path) : "";
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
