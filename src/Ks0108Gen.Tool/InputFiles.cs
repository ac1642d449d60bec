using Ks0108Gen.Assets;

namespace Ks0108Gen.Tool;

/// <summary>Finds the files that an argument names, by the generator's rules, so that a path which works here works in an attribute.</summary>
internal static class InputFiles
{
    public static IReadOnlyList<string> Find(string path) => AssetPath.Find(path, Environment.CurrentDirectory);

    public static IReadOnlyList<string> Require(string path, CancellationToken cancellation) =>
        Find(path) is { Count: > 0 } files
            ? files
            : throw new IOException(
                Directory.Exists(path)
                    ? $"'{path}' is a folder. Name a file."
                    : MissingFile.Explain(path, [Environment.CurrentDirectory], cancellation)
            );
}
