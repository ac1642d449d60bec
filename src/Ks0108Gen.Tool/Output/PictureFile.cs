using Ks0108Gen.Emulator;

namespace Ks0108Gen.Tool;

/// <summary>The file that --out names.</summary>
internal sealed class PictureFile
{
    private readonly string _path;
    private readonly bool _bareDots;

    public PictureFile(string path)
    {
        _path = path;
        _bareDots = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".PBM" => true,
            ".PNG" => false,
            _ => throw new FormatException("Give a name that ends in .png or .pbm."),
        };
    }

    /// <summary>Refuses to be one of the inputs, under any name.</summary>
    public void RequireApartFrom(IEnumerable<string> inputs)
    {
        StringComparer comparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        if (inputs.Select(RealPath).Contains(RealPath(_path), comparer))
        {
            throw new UsageException($"--out '{_path}' would overwrite the input. Give another name.");
        }
    }

    /// <summary>Writes a new file and renames it, so that a viewer never sees half of one and a hard link to the input is not written through.</summary>
    public void Save(Screenshot picture)
    {
        string temporary = $"{_path}.{Guid.NewGuid():N}.tmp";
        try
        {
            (_bareDots ? picture.SavePbm : (Action<string>)picture.SavePng)(temporary);
            File.Move(temporary, _path, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }

            throw new IOException(
                e is DirectoryNotFoundException
                    ? $"'{_path}' cannot be written, because its folder does not exist. Create it first."
                    : $"'{_path}' cannot be written: {e.Message.Replace(Path.GetFullPath(temporary), _path, StringComparison.Ordinal)} Give another name or folder."
            );
        }
    }

    private static string RealPath(string path)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } folder)
        {
            return path;
        }

        var entry = new FileInfo(Path.Combine(RealPath(folder), Path.GetFileName(path)));
        return entry.LinkTarget is null
            ? entry.FullName
            : RealPath(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
