using System.Text.RegularExpressions;
using Ks0108Gen.Assets;

namespace Ks0108Gen.Build;

/// <summary>Finds the files that asset attributes name in C# text. Too many do no harm, and the generator warns of one that was missed.</summary>
internal sealed class PathScanner(IEnumerable<string> allSources)
{
    private const string Gap = StringConstants.Gap;
    private const string UpToPath = $@"(?:Attribute)?{Gap}\({Gap}(?:path{Gap}:(?!:))?";

    private static readonly Regex BeforePath = new($"Lcd(?:Bitmap|Font|Animation|Text){UpToPath}");
    private static readonly Regex BeforePattern = new($"LcdBitmaps{UpToPath}");
    private static readonly Regex BeforePatternList = new($"CharactersFrom{Gap}=");

    private readonly StringConstants _constants = new(allSources);

    /// <param name="source">The text of a C# file.</param>
    /// <param name="folders">The folders in which its paths are looked up.</param>
    public IEnumerable<string> FilesIn(string source, params string[] folders)
    {
        if (!source.Contains("Lcd"))
        {
            return [];
        }

        IEnumerable<string> paths = ValuesAfter(BeforePath, source);
        IEnumerable<string> listed = ValuesAfter(BeforePatternList, source).SelectMany(AssetPath.SplitList);
        IEnumerable<string> patterns = ValuesAfter(BeforePattern, source).Concat(listed);
        return
        [
            .. paths.SelectMany(path => AssetPath.Find(path, folders)),
            .. patterns.SelectMany(pattern => AssetPath.Match(pattern, folders)),
        ];
    }

    private IEnumerable<string> ValuesAfter(Regex before, string source) =>
        before
            .Matches(source)
            .Cast<Match>()
            .SelectMany(match => _constants.ValuesAt(source, match.Index + match.Length));
}
