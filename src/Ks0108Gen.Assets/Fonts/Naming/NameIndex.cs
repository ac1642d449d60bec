namespace Ks0108Gen.Assets.Fonts.Naming;

/// <summary>Finds a font's glyphs by name: exactly, or else whatever the capitals and the marks between words.</summary>
internal sealed class NameIndex
{
    private const int MaxSuggestions = 5;
    private const int MinSharedLetters = 3;

    private static readonly string[] PictureExtensions = [".png", ".svg", ".bmp", ".xbm", ".gif"];

    /// <summary>In the font's order, so that suggestions are the same on every runtime.</summary>
    private readonly List<string> _names = [];
    private readonly Dictionary<string, int> _byName = [];
    private readonly Dictionary<string, int> _byKey = [];

    /// <param name="names">Where two glyphs have one name, the first counts.</param>
    public NameIndex(IEnumerable<GlyphName> names)
    {
        foreach ((string stated, int glyphId) in names)
        {
            string name = WithoutPath(stated);
            if (name.Length == 0 || _byName.ContainsKey(name))
            {
                continue;
            }

            _names.Add(name);
            _byName[name] = glyphId;
            string key = Key(name);
            if (key.Length > 0 && !_byKey.ContainsKey(key))
            {
                _byKey[key] = glyphId;
            }
        }
    }

    public bool IsEmpty => _names.Count == 0;

    /// <summary>What "battery-full", "battery_full" and "BatteryFull" have in common.</summary>
    public static string Key(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    public int? Find(string name)
    {
        if (_byName.TryGetValue(name, out int exact))
        {
            return exact;
        }

        return _byKey.TryGetValue(Key(name), out int alike) ? alike : null;
    }

    /// <summary>The few names that are most like one that was not found.</summary>
    public List<string> Suggest(string name)
    {
        string wanted = Key(name);
        return
        [
            .. _names
                .Select(candidate => (Name: candidate, Shared: SharedLetters(wanted, Key(candidate))))
                .Where(candidate => candidate.Shared >= Math.Max(MinSharedLetters, wanted.Length / 2))
                .OrderByDescending(candidate => candidate.Shared)
                .ThenBy(candidate => Math.Abs(candidate.Name.Length - name.Length))
                .Take(MaxSuggestions)
                .Select(candidate => candidate.Name),
        ];
    }

    /// <summary>All of a key that is part of the other, or else the letters that both begin and end with.</summary>
    private static int SharedLetters(string first, string second)
    {
        int shorter = Math.Min(first.Length, second.Length);
        if (first.Contains(second) || second.Contains(first))
        {
            return shorter;
        }

        int atStart = Enumerable.Range(0, shorter).TakeWhile(i => first[i] == second[i]).Count();
        int atEnd = Enumerable.Range(1, shorter - atStart).TakeWhile(i => first[^i] == second[^i]).Count();
        return atStart + atEnd;
    }

    /// <summary>Tools that make a BDF from pictures name each glyph after its file, as in /icons/wifi.png.</summary>
    private static string WithoutPath(string name)
    {
        string? extension = Array.Find(PictureExtensions, extension =>
            name.EndsWith(extension, StringComparison.OrdinalIgnoreCase)
        );
        if (extension is null)
        {
            return name;
        }

        int start = name.LastIndexOfAny(['/', '\\']) + 1;
        return name.Substring(start, name.Length - extension.Length - start);
    }
}
