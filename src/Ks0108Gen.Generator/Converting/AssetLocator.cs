using Ks0108Gen.Assets;
using Ks0108Gen.Generator.Diagnostics;
using Ks0108Gen.Generator.Reading;

namespace Ks0108Gen.Generator.Converting;

/// <param name="Request">What the attribute asks for.</param>
/// <param name="Files">The full paths of its files; none if there is nothing to convert.</param>
/// <param name="Stamps">Something for each file that changes when the file does.</param>
/// <param name="Problem">Why there are no files, or a warning about them.</param>
internal sealed record LocatedAsset(
    AssetRequest Request,
    ValueList<string> Files,
    ValueList<string> Stamps,
    Problem? Problem
);

/// <summary>Finds an asset's files, without opening them.</summary>
internal static class AssetLocator
{
    public static LocatedAsset Locate(AssetRequest request, Manifest manifest, CancellationToken cancellation)
    {
        if (request.Misuse is not null || request.Path is not { } path)
        {
            return Without(request.Misuse);
        }

        if (AssetPath.IsSeries(path) && request.Options is not AnimationAsset)
        {
            return Without(
                Rules.FileNotFound.With(
                    $"'{path}' names a series of files, which only [LcdAnimation] takes. Name one file."
                )
            );
        }

        string?[] folders =
        [
            Path.IsPathRooted(request.SourcePath) ? Path.GetDirectoryName(request.SourcePath) : null,
            manifest.ProjectFolder,
        ];
        IReadOnlyList<string> files = AssetPath.Find(path, folders);
        if (files.Count == 0)
        {
            return Without(Rules.FileNotFound.With(MissingFile.Explain(path, folders, cancellation)));
        }

        // A plain path that the manifest lacks has only just been typed in an editor: the next build will list it.
        Problem? unwatched =
            !request.PathIsPlain && files.Any(manifest.Misses)
                ? Rules.UnwatchedFile.With(
                    $"The build cannot work out the path '{path}', so a change to the file will not rebuild the project. Write it as a literal or with this project's constants, under the attribute's own name."
                )
                : null;
        return new LocatedAsset(request, new(files), new(files.Select(file => manifest.HashOf(file) ?? "")), unwatched);

        LocatedAsset Without(Problem? problem) => new(request, new([]), new([]), problem);
    }
}
