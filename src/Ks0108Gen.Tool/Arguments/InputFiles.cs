using Ks0108Gen.Assets;

namespace Ks0108Gen.Tool;

/// <summary>Finds the files that an argument names, by the generator's rules, so that a path which works here works in an attribute.</summary>
internal static class InputFiles
{
    public static IReadOnlyList<string> Find(string path) => AssetPath.Find(path, Environment.CurrentDirectory);

    public static IReadOnlyList<string> Require(string path, CancellationToken cancellation)
    {
        IReadOnlyList<string> files = Find(path);
        if (files.Count > 0)
        {
            return files;
        }

        if (Directory.Exists(path))
        {
            throw new IOException($"'{path}' is a folder. Name a file.");
        }

        throw new IOException(MissingFile.Explain(path, [Environment.CurrentDirectory], cancellation));
    }
}
