using SixLabors.Fonts.Unicode;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>Joins Arabic in a font with no rules for it, such as a bitmap font. Unicode's presentation forms hold each shape of a letter.</summary>
internal static class ArabicForms
{
    private const char Lam = '\u0644';
    private const char Tatweel = '\u0640';

    /// <summary>The alefs that merge with a lam before them, in the order of their ligatures. Each has two forms.</summary>
    private const string Alefs = "\u0622\u0623\u0625\u0627";
    private const int FirstLamAlef = 0xFEF5;

    /// <summary>Unicode has only two forms of these letters in their row, though they join on both sides.</summary>
    private const string WithTwoForms = "\u0649\u06BA";

    /// <summary>The forms of a letter follow each other: alone, last, first, and in the middle of a word.</summary>
    private static readonly Dictionary<int, int[]> Forms = ListForms(
        (0xFE81, [.. Enumerable.Range(0x0622, 25), .. Enumerable.Range(0x0641, 10)]),
        (0xFB50, [.. Characters.Of("ٱٻپڀٺٿٹڤڦڄڃچڇڍڌڎڈژڑکگڳڱںڻۀہھےۓ")]),
        (0xFBD3, [.. Characters.Of("ڭۇۆۈ")]),
        (0xFBFC, [.. Characters.Of("ی")])
    );

    /// <summary>The presentation forms of a letter, if it has any.</summary>
    public static int[] Of(int letter) => Forms.TryGetValue(letter, out int[]? forms) ? forms : [];

    /// <summary>The text with each letter in its form.</summary>
    /// <param name="text">In the order of typing.</param>
    /// <param name="available">The characters that the font has.</param>
    /// <param name="cannotJoin">Makes the error for a letter that the font has, but not in the form that is needed.</param>
    public static List<int> Join(List<int> text, ICollection<int> available, Func<int, Exception> cannotJoin)
    {
        // Marks have no effect on joining.
        List<int> letters =
        [
            .. Enumerable.Range(0, text.Count).Where(at => TypeOf(text[at]) != ArabicJoiningType.Transparent),
        ];
        int?[] joined = [.. text.Select(codePoint => (int?)codePoint)];
        for (int i = 0; i < letters.Count; i++)
        {
            int letter = text[letters[i]];
            bool joinsPrevious = i > 0 && AreJoined(text[letters[i - 1]], letter);
            int? next = i + 1 < letters.Count && AreJoined(letter, text[letters[i + 1]]) ? text[letters[i + 1]] : null;
            if (letter == Lam && LamAlef(next, joinsPrevious) is int ligature && available.Contains(ligature))
            {
                joined[letters[i]] = ligature;
                joined[letters[i + 1]] = null;
                i++;
                continue;
            }

            int place = (joinsPrevious ? 1 : 0) + (next is null ? 0 : 2);
            int[] forms = Of(letter);
            if (forms.Length > 0 && available.Contains(forms[place % forms.Length]))
            {
                joined[letters[i]] = forms[place % forms.Length];
            }
            else if (place > 0 && available.Contains(letter) && letter is not (Tatweel or Characters.Joiner))
            {
                throw cannotJoin(letter);
            }
        }

        return [.. joined.OfType<int>()];
    }

    private static int? LamAlef(int? next, bool joinsPrevious)
    {
        int alef = next is null ? -1 : Alefs.IndexOf((char)next.Value);
        return alef < 0 ? null : FirstLamAlef + (2 * alef) + (joinsPrevious ? 1 : 0);
    }

    private static bool AreJoined(int first, int second) =>
        TypeOf(first) is ArabicJoiningType.DualJoining or ArabicJoiningType.JoinCausing
        && TypeOf(second)
            is ArabicJoiningType.DualJoining
                or ArabicJoiningType.JoinCausing
                or ArabicJoiningType.RightJoining;

    private static ArabicJoiningType TypeOf(int codePoint) =>
        new ArabicJoiningClass(new CodePoint(codePoint)).JoiningType;

    private static Dictionary<int, int[]> ListForms(params (int FirstForm, int[] Letters)[] rows)
    {
        var forms = new Dictionary<int, int[]>();
        foreach ((int firstForm, int[] letters) in rows)
        {
            int next = firstForm;
            foreach (int letter in letters)
            {
                bool hasFour = TypeOf(letter) == ArabicJoiningType.DualJoining && !WithTwoForms.Contains((char)letter);
                forms[letter] = [.. Enumerable.Range(next, hasFour ? 4 : 2)];
                next += forms[letter].Length;
            }
        }

        return forms;
    }
}
