namespace Ks0108Gen.Assets.Tables;

/// <summary>Reads the files of a numbered series.</summary>
internal static class SeriesFiles
{
    /// <summary>Each file is read when its turn comes. Messages call it by the user's folder and its own name.</summary>
    /// <param name="path">The path as the user wrote it.</param>
    /// <param name="files">The full paths, in order.</param>
    public static IEnumerable<AssetFile> Read(string path, IReadOnlyList<string> files)
    {
        string folder = AssetPath.FolderOf(path);
        return files.Select(file => AssetFile.Read(file, folder + Path.GetFileName(file)));
    }
}
