using System.Runtime.CompilerServices;

namespace Ks0108Gen.Tables;

/// <summary>Composes Korean syllables from their letters, by the arithmetic of the Unicode Standard's section 3.12.</summary>
internal static class Hangul
{
    private const int FirstSyllable = 0xAC00;
    private const int FirstLeading = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int FirstTrailing = 0x11A8;
    private const int Leadings = 19;
    private const int Vowels = 21;
    private const int Trailings = 27;

    /// <summary>A syllable has one of the trailing consonants, or none.</summary>
    private const int Endings = Trailings + 1;

    /// <returns>The syllable that two characters make, or 0.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compose(int first, int second)
    {
        int leading = first - FirstLeading;
        int vowel = second - FirstVowel;
        if (leading is >= 0 and < Leadings && vowel is >= 0 and < Vowels)
        {
            return FirstSyllable + (((leading * Vowels) + vowel) * Endings);
        }

        int syllable = first - FirstSyllable;
        int trailing = second - FirstTrailing;
        bool isOpenSyllable = syllable is >= 0 and < Leadings * Vowels * Endings && syllable % Endings == 0;
        return isOpenSyllable && trailing is >= 0 and < Trailings ? first + trailing + 1 : 0;
    }
}
