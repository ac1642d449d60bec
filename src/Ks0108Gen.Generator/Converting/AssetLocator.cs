using Ks0108Gen.Generator.Diagnostics;
using Ks0108Gen.Generator.Reading;

namespace Ks0108Gen.Generator.Converting;

/// <param name="Request">What the property asks for.</param>
/// <param name="Sources">Its attributes with their files; none if there is nothing to convert.</param>
/// <param name="Problems">Why there are no files, or warnings about them.</param>
internal sealed record LocatedAsset(
    AssetRequest Request,
    ValueList<LocatedSource> Sources,
    ValueList<Problem> Problems
);

/// <param name="Source">The attribute.</param>
/// <param name="Files">The file that its path names, or the files of a series.</param>
/// <param name="CharacterFiles">The files that its CharactersFrom names.</param>
internal sealed record LocatedSource(
    AssetSource Source,
    ValueList<FoundFile> Files,
    ValueList<FoundFile> CharacterFiles
);

/// <summary>Finds an asset's files, without opening them.</summary>
internal static class AssetLocator
{
    public static LocatedAsset Locate(AssetRequest request, Manifest manifest, CancellationToken cancellation)
    {
        if (request.Misuse is not null)
        {
            return new LocatedAsset(request, new([]), new([request.Misuse]));
        }

        var search = new FileSearch(manifest, cancellation);
        List<LocatedSource> sources = [];
        foreach (AssetSource source in request.Sources)
        {
            ValueList<FoundFile> files = FilesOf(source, request, search);
            sources.Add(new LocatedSource(source, files, new([])));
        }

        return new LocatedAsset(request, new(search.FoundAll ? sources : []), search.Problems);
    }

    private static ValueList<FoundFile> FilesOf(AssetSource source, AssetRequest request, FileSearch search)
    {
        bool takesSeries = request.Type.Kind is AssetKind.Animation;
        return takesSeries
            ? search.Series(source.Path, request.SourcePath)
            : search.One(source.Path, request.SourcePath);
    }
}
