using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Fonts;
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
/// <param name="Files">The file that its path names, or the files of a series. None for the built-in font.</param>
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
            sources.Add(new LocatedSource(source, files, CharacterFilesOf(source, request, search)));
        }

        return new LocatedAsset(request, new(search.FoundAll ? sources : []), search.Problems);
    }

    private static ValueList<FoundFile> FilesOf(AssetSource source, AssetRequest request, FileSearch search)
    {
        if (source is FontAsset or TextAsset && source.Path == BuiltInFont.Path)
        {
            return new([]);
        }

        bool takesSeries = request.Type.Kind is AssetKind.Animation or AssetKind.Sheet;
        if (takesSeries || !AssetPath.IsSeries(source.Path))
        {
            return search.Series(source.Path, request.SourcePath);
        }

        return search.Refuse(ExplainStar(source, request, search));
    }

    private static ValueList<FoundFile> CharacterFilesOf(AssetSource source, AssetRequest request, FileSearch search)
    {
        if (source is not FontAsset { Options.CharactersFrom: { } list })
        {
            return new([]);
        }

        IReadOnlyList<string> patterns = AssetPath.SplitList(list);
        if (patterns.Count == 0)
        {
            return search.Refuse(
                "CharactersFrom names no file. Give a pattern such as \"Strings*.resx\", or remove it."
            );
        }

        return new(patterns.SelectMany(pattern => search.Pattern(pattern, request.SourcePath)).Distinct());
    }

    private static string ExplainStar(AssetSource source, AssetRequest request, FileSearch search)
    {
        string path = source.Path;
        if (source is not ImageAsset)
        {
            return $"'{path}' has a '*', but a font is one file. Name that file.";
        }

        if (!search.HasSeries(path, request.SourcePath))
        {
            return $"'{path}' has a '*', which only [LcdAnimation] and a sheet take, for the numbers of frames. Name one file, or put [LcdBitmaps(\"{path}\")] on a static partial class to get a property for each file.";
        }

        string sheet = (request.Type with { Kind = AssetKind.Sheet }).Name;
        return $"'{path}' names a series of files, which only [LcdAnimation] and a sheet take. Change the type to {sheet}, or name one file.";
    }
}
