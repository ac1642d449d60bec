using System.Text.RegularExpressions;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>Finds the smallest parts of a text that can be shaped apart.</summary>
internal static class Syllables
{
    /// <summary>The viramas of the Indic scripts, Myanmar and Khmer, the joiner, and the Thai and Lao vowels that come before their consonant.</summary>
    private const string BindsNextLetter =
        "\u094D\u09CD\u0A4D\u0ACD\u0B4D\u0BCD\u0C4D\u0CCD\u0D4D\u1039\u17D2\u200D" + "เแโใไ" + "ເແໂໃໄ";

    /// <summary>The Sinhala vowel E is drawn before all the consonants that joiners bind. SixLabors.Fonts moves it past one only.</summary>
    private static readonly Regex SinhalaVowel = new("^(?<consonants>.(?:\u0DCA\u200D.)+)(?<vowel>[\u0DD9\u0DDB])");

    /// <summary>Whether a syllable ends with this cluster, if a letter follows.</summary>
    public static bool EndWith(string cluster) => !BindsNextLetter.Contains(cluster[^1]);

    /// <summary>The syllables of the Indic scripts and Khmer, and the words of any other, from left to right.</summary>
    public static List<Run> Split(Run run)
    {
        var parts = new List<string>();
        string? previous = null;
        foreach (string cluster in Characters.Clusters(run.Text))
        {
            if (previous is null || AreApart(previous, cluster))
            {
                parts.Add("");
            }

            parts[^1] += cluster;
            previous = cluster;
        }

        if (run.RightToLeft)
        {
            parts.Reverse();
        }

        return parts.ConvertAll(part => run with { Text = SinhalaVowel.Replace(part, "${vowel}${consonants}") });
    }

    private static bool AreApart(string first, string second) =>
        first == " " || second == " " || (Scripts.HasSyllableRules(first[0]) && EndWith(first));
}
