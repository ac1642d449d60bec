using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets.Fonts.Translations;

/// <summary>The characters that a table must hold to draw the files of CharactersFrom.</summary>
internal sealed class UsedCharacters
{
    /// <summary>
    /// What drawing adds to any text, kept where a font has it: formatted numbers and times, the hyphen at a soft hyphen,
    /// and the ellipsis. The runtime draws the minus signs and spaces of other cultures with these.
    /// </summary>
    private const string Added = " 0123456789+-.,:/%'…";

    /// <summary>For each file, its characters and where each is first used.</summary>
    private readonly List<(AssetFile File, Dictionary<int, string> Places)> _files = [];
    private readonly HashSet<int> _needed = [];

    /// <param name="files">The files.</param>
    /// <param name="isAvailable">Whether a font of the property can give a character.</param>
    /// <param name="ct">Ends the reading.</param>
    public UsedCharacters(IEnumerable<AssetFile> files, Func<int, bool> isAvailable, CancellationToken ct)
    {
        var composer = new Composer(isAvailable);
        foreach (AssetFile file in files.GroupBy(file => file.Name).Select(same => same.First()))
        {
            var places = new Dictionary<int, string>();
            foreach (Passage passage in CharacterFile.Read(file, ct))
            {
                ct.ThrowIfCancellationRequested();
                IEnumerable<int> drawn = WithStandIns(
                    composer.Compose(CharacterSet.CodePointsOf(passage.Text)),
                    isAvailable
                );
                foreach (int codePoint in drawn.Where(codePoint => !places.ContainsKey(codePoint)))
                {
                    places[codePoint] = passage.Place;
                }
            }

            _files.Add((file, places));
            _needed.UnionWith(places.Keys);
        }
    }

    public bool HasFiles => _files.Count > 0;

    /// <summary>Whether the text of a file has the character.</summary>
    public bool Needs(int codePoint) => _needed.Contains(codePoint);

    /// <summary>Whether the character is needed, or is one that drawing adds.</summary>
    public bool Wants(int codePoint) => Needs(codePoint) || (HasFiles && Added.Any(added => added == codePoint));

    /// <summary>A warning for each file that would draw boxes.</summary>
    public IEnumerable<AssetProblem> FindMissing(Func<int, bool> isDrawn)
    {
        foreach ((AssetFile file, Dictionary<int, string> places) in _files)
        {
            List<int> missing =
            [
                .. places
                    .Keys.Where(codePoint => codePoint != ' ' && !isDrawn(codePoint))
                    .OrderBy(codePoint => codePoint),
            ];
            if (missing.Count > 0)
            {
                string count = missing.Count == 1 ? "a character" : $"{missing.Count} characters";
                yield return file.Problem(
                    ProblemKind.MissingCharacters,
                    $"has {count} that no font of the property can draw: {CharacterSet.List(missing)}. See {places[missing[0]]} for the first. Add a second [LcdFont] with a font that has them, or change the text."
                );
            }
        }
    }

    /// <summary>The runtime draws a look-alike for some characters that a font lacks, and nothing for others.</summary>
    private static IEnumerable<int> WithStandIns(IEnumerable<int> codePoints, Func<int, bool> isAvailable)
    {
        foreach (int codePoint in codePoints.Where(CodePointKind.NeedsGlyph))
        {
            int standIn = StandIn.For(codePoint);
            bool usesStandIn = !isAvailable(codePoint) && (standIn == ' ' || isAvailable(standIn));
            yield return usesStandIn ? standIn : codePoint;
        }
    }
}
