using System.Security.Cryptography;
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

    [Output]
    public string Manifest { get; private set; } = "";

    [Output]
    public string[] Assets { get; private set; } = [];

    public bool Execute()
    {
        var sources = Sources
            .Select(item => item.GetMetadata("FullPath"))
            .Select(path => (Path: path, Text: ReadOrEmpty(path, File.ReadAllText)))
            .ToList();
        var scanner = new PathScanner(sources.Select(source => source.Text));
        Assets =
        [
            .. sources
                .SelectMany(source =>
                    scanner
                        .PathsIn(source.Text)
                        .SelectMany(path => AssetPath.Find(path, Path.GetDirectoryName(source.Path), ProjectFolder))
                )
                .Distinct()
                .OrderBy(path => path, StringComparer.Ordinal),
        ];

        Manifest = Path.GetFullPath(
            Path.Combine(ProjectFolder, ManifestFolder.Replace('\\', '/'), ManifestFormat.FileName)
        );
        string text = ManifestFormat.Write(ProjectFolder, Assets.Select(path => (ReadOrEmpty(path, Hash), path)));
        if (text != ReadOrEmpty(Manifest, File.ReadAllText))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Manifest));
            File.WriteAllText(Manifest, text);
        }

        return true;
    }

    private static string Hash(string path)
    {
        // A pipe or a device has no length, and opening it can wait for ever.
        long length = new FileInfo(path).Length;
        if (length is 0 or > MaxHashedBytes)
        {
            return $"{length}B";
        }

        using var hash = SHA256.Create();
        using FileStream stream = File.OpenRead(path);
        return stream.CanSeek && stream.Length is > 0 and <= MaxHashedBytes
            ? Convert.ToBase64String(hash.ComputeHash(stream))
            : "";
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
