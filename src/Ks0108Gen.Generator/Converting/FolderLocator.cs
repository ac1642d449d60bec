using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Generator.Diagnostics;
using Ks0108Gen.Generator.Reading;

namespace Ks0108Gen.Generator.Converting;

/// <param name="Request">What the class asks for.</param>
/// <param name="Images">The files that get a property.</param>
/// <param name="Problems">Patterns that match nothing, names that clash, and warnings.</param>
internal sealed record LocatedFolder(FolderRequest Request, ValueList<FolderImage> Images, ValueList<Problem> Problems);

/// <param name="Path">The path as the user would write it.</param>
/// <param name="File">The file.</param>
/// <param name="Options">The options of the pattern that matched it.</param>
/// <param name="Property">The name of its property.</param>
/// <param name="HidesInherited">Whether a base type has a member of that name.</param>
internal sealed record FolderImage(
    string Path,
    FoundFile File,
    ImageOptions Options,
    string Property,
    bool HidesInherited
)
{
    /// <summary>The name by which it is looked up at run time.</summary>
    public string Key => KeyOf(Path);

    public static string KeyOf(string path)
    {
        string name = UnicodeName.Composed(AssetPath.NameOf(path));
        int extension = name.LastIndexOf('.');
        return extension > 0 ? name.Substring(0, extension) : name;
    }
}

/// <summary>Finds the files of [LcdBitmaps] and names their properties, without opening them.</summary>
internal static class FolderLocator
{
    public static LocatedFolder Locate(FolderRequest request, Manifest manifest, CancellationToken cancellation)
    {
        if (request.Misuse is not null)
        {
            return new LocatedFolder(request, new([]), new([request.Misuse]));
        }

        var search = new FileSearch(manifest, cancellation);
        HashSet<FoundFile> seen = [];
        Dictionary<string, FolderImage> images = [];
        List<Problem> clashes = [];
        foreach (FolderPattern pattern in request.Patterns)
        {
            // A file that several patterns match takes the options of the first.
            foreach (FoundFile file in search.Pattern(pattern.Images.Path, pattern.SourcePath).Where(seen.Add))
            {
                FolderImage image = Name(file, pattern.Images, request);
                if (FindClash(image, images, request) is { } clash)
                {
                    clashes.Add(clash);
                    continue;
                }

                images.Add(image.Property, image);
            }
        }

        IEnumerable<FolderImage> sorted = images.Values.OrderBy(image => image.Property, StringComparer.Ordinal);
        return new LocatedFolder(request, new(sorted), new(search.Problems.Concat(clashes)));
    }

    private static FolderImage Name(FoundFile file, ImageAsset pattern, FolderRequest request)
    {
        string path = AssetPath.FolderOf(pattern.Path) + Path.GetFileName(file.Path);
        string property = Identifier.Of(FolderImage.KeyOf(path));
        if (property == request.Class.Name || property == FolderRequest.LookUpName)
        {
            property += "_";
        }

        return new FolderImage(path, file, pattern.Options, property, request.InheritedNames.Contains(property));
    }

    private static Problem? FindClash(FolderImage image, Dictionary<string, FolderImage> earlier, FolderRequest request)
    {
        string fullName = $"{request.Class.Name}.{image.Property}";
        if (earlier.TryGetValue(image.Property, out FolderImage other))
        {
            return Rules.NameClash.With(
                $"'{other.Path}' and '{image.Path}' would both become '{fullName}'. Rename one of the files."
            );
        }

        if (request.TakenNames.Contains(image.Property))
        {
            return Rules.NameClash.With(
                $"'{image.Path}' would become '{fullName}', which the class already has. Rename the file or the member."
            );
        }

        return null;
    }
}
