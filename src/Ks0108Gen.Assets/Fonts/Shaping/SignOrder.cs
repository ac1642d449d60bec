using System.Text.RegularExpressions;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>Puts marks and vowel signs in the order that fonts expect, whatever the order in which they were typed.</summary>
internal static class SignOrder
{
    /// <summary>Where several of these stand together, they are sorted as here.</summary>
    private const string SortedMarks =
        // Hebrew: the dots of shin and sin, dagesh, rafe, the vowels, and meteg.
        "\u05C1\u05C2\u05BC\u05BF\u05B9\u05BA\u05B1\u05B2\u05B3\u05B5\u05B6\u05B7\u05B8\u05C7\u05B0\u05B4\u05BB\u05BD"
        // Arabic: hamza, shadda, the vowels, sukun, and the small alef.
        + "\u0655\u0654\u0651\u064B\u064C\u064D\u064E\u064F\u0650\u0652\u0670"
        // Thai and Lao: the vowels below, and then the tones.
        + "\u0E38\u0E39\u0E3A\u0E48\u0E49\u0E4A\u0E4B\u0EB8\u0EB9\u0EC8\u0EC9\u0ECA\u0ECB"
        // Devanagari, Bengali and Myanmar: the dot below, and then the virama.
        + "\u093C\u094D\u09BC\u09CD\u1037\u103A";

    private static readonly Regex Marks = new($"[{SortedMarks}]{{2,}}");

    /// <summary>The Thai and Lao vowel AM is a ring and the vowel AA. A tone mark, which is typed before it, goes over the ring.</summary>
    private static readonly Regex ThaiAm = new("(?<above>[\u0E31\u0E34-\u0E37\u0E47-\u0E4E]*)\u0E33");
    private static readonly Regex LaoAm = new("(?<above>[\u0EB1\u0EB4-\u0EB7\u0EBB\u0EC8-\u0ECD]*)\u0EB3");

    /// <summary>In Myanmar, the vowel E and the medial RA are drawn before their consonant, and a kinzi is drawn over it.</summary>
    private static readonly Regex MyanmarSyllable = new(
        "(?<kinzi>\u1004\u103A\u1039)?(?<base>[\u1000-\u102A\u103F])(?<stacked>(?:\u1039[\u1000-\u1021])*\u103A?\u103B?)"
            + "(?<ra>\u103C?)(?<medials>[\u103D\u103E]*)(?<e>\u1031?)"
    );

    /// <summary>Myanmar fonts expect the anusvara before a vowel below.</summary>
    private static readonly Regex MyanmarAnusvara = new("(?<vowel>[\u102F\u1030])\u1036");

    /// <param name="text">In the order of typing.</param>
    /// <param name="available">The characters that the font has.</param>
    public static string Apply(string text, ICollection<int> available)
    {
        text = Marks.Replace(text, marks => string.Concat(marks.Value.OrderBy(mark => SortedMarks.IndexOf(mark))));
        if (available.Contains('\u0E4D'))
        {
            text = ThaiAm.Replace(text, "\u0E4D${above}\u0E32");
        }

        if (available.Contains('\u0ECD'))
        {
            text = LaoAm.Replace(text, "\u0ECD${above}\u0EB2");
        }

        text = MyanmarAnusvara.Replace(text, "\u1036${vowel}");
        return MyanmarSyllable.Replace(text, "${e}${ra}${base}${kinzi}${stacked}${medials}");
    }
}
