using System.Runtime.CompilerServices;
using Ks0108Gen.Tables;

namespace Ks0108Gen;

internal enum BreakKind
{
    None,
    Plain,

    /// <summary>At a soft hyphen, which then shows.</summary>
    Hyphenated,
}

/// <summary>
/// Follows a line's characters and tells where it may break. The rules are the part of Unicode's line breaking
/// algorithm (UAX #14) that European, Chinese and Japanese text needs. Korean breaks at spaces, as its words do.
/// </summary>
internal struct BreakRules
{
    private const int FigureSpace = 0x2007;

    private const string Closers = ")]}.,:;!?…‼‽⁇⁈⁉、。〉》」』】〕〗〙〛〞〟！），．：；？］｝｠｡｣､";
    private const string Openers = "([{¡¿«‹‘‚“„〈《「『【〔〖〘〚〝（［｛｟｢＄￡￥";

    /// <summary>They close a quotation in most languages, but open one in some.</summary>
    private const string ClosingQuotes = "»›’”";

    /// <summary>Units, small kana, and the signs that lengthen or repeat the character before them.</summary>
    private const string Followers =
        "%/°‰℃℉％々〜〻〼゠ゝゞヽヾ・ーぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ･ｧｨｩｪｫｬｭｮｯｰﾞﾟ゛゜";

    /// <summary>Straight quotes, the no-break spaces and the no-break hyphen.</summary>
    private const string Glue = "\"'\u00A0\u2007\u2011\u202F";

    private Traits _before;

    [Flags]
    private enum Traits
    {
        /// <summary>Most letters and figures.</summary>
        None = 0,

        /// <summary>Chinese, Japanese or a pictograph: a line may break on either side.</summary>
        Wide = 1,

        /// <summary>No break before it, except at a space.</summary>
        HoldsBefore = 2,

        /// <summary>No break after it, except at a space.</summary>
        HoldsAfter = 4,

        /// <summary>No break before it, even at a space.</summary>
        Closes = 8,

        /// <summary>If it begins a word, no break after it, even at a space.</summary>
        Opens = 16,

        Hyphen = 32,
        SoftHyphen = 64,
        ZeroWidthSpace = 128,

        /// <summary>A space has come since, or the line has only begun.</summary>
        Spaced = 256,

        /// <summary>It began a word.</summary>
        Leads = 512,
    }

    public static BreakRules AtLineStart => new() { _before = Traits.Spaced };

    /// <summary>A space at which a line may break, and which is then dropped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSpace(int character) =>
        character < CodePoints.FirstPastAscii ? character == ' ' : IsOtherSpace(character);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAsciiLetter(int character) => character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z');

    public void PassSpace() => _before |= Traits.Spaced;

    public void PassInvisible(int character) =>
        _before = character switch
        {
            0x200B => Traits.ZeroWidthSpace | (_before & Traits.Spaced),
            Invisible.SoftHyphen => _before | Traits.SoftHyphen,
            0x200D or 0x2060 or 0xFEFF => Traits.HoldsAfter | (_before & Traits.Spaced), // The joiners
            _ => _before,
        };

    /// <summary>Passes a visible character.</summary>
    /// <param name="text">The text.</param>
    /// <param name="cluster">The character.</param>
    /// <param name="withinWords">Whether to allow all breaks but those at closing and opening punctuation.</param>
    /// <returns>How a line may break before it.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BreakKind Pass(in CodePoints text, Cluster cluster, bool withinWords)
    {
        // Most of ASCII text goes this way.
        if (_before is Traits.None or Traits.Spaced && IsAsciiLetter(cluster.Character))
        {
            bool spaced = _before == Traits.Spaced;
            _before = Traits.None;
            return spaced || withinWords ? BreakKind.Plain : BreakKind.None;
        }

        return PassAny(cluster.Character, text.UnitAt(cluster.End), withinWords);
    }

    private BreakKind PassAny(int character, int following, bool withinWords)
    {
        Traits before = _before;
        Traits own = TraitsOf(character, following);
        bool spaced = Has(before, Traits.Spaced);
        bool leads = spaced || HasAll(before, Traits.Hyphen | Traits.Leads);
        _before = leads && Has(own, Traits.Opens | Traits.Hyphen) ? own | Traits.Leads : own;

        if (Has(own, Traits.Closes) || HasAll(before, Traits.Opens | Traits.Leads))
        {
            return BreakKind.None;
        }

        if (spaced || withinWords)
        {
            return BreakKind.Plain;
        }

        if (Has(before, Traits.HoldsAfter) || Has(own, Traits.HoldsBefore))
        {
            return BreakKind.None;
        }

        if (Has(before, Traits.SoftHyphen))
        {
            return BreakKind.Hyphenated;
        }

        // A minus sign, an option such as --help, a date and a range of numbers all stay whole.
        bool followsHyphen = Has(before, Traits.Hyphen) && !leads && !IsDigit(character);
        bool breaks = followsHyphen || Has(before, Traits.ZeroWidthSpace) || Has(before | own, Traits.Wide);
        return breaks ? BreakKind.Plain : BreakKind.None;
    }

    private static bool IsOtherSpace(int character) =>
        character is (>= 0x2000 and <= 0x200A and not FigureSpace) or 0x205F or 0x3000;

    private static bool Has(Traits traits, Traits any) => (traits & any) != 0;

    private static bool HasAll(Traits traits, Traits all) => (traits & all) == all;

    private static bool IsDigit(int character) => character is >= '0' and <= '9';

    private static Traits TraitsOf(int character, int following) =>
        character switch
        {
            (>= '0' and <= '9') or (>= 'A' and <= 'Z') or (>= 'a' and <= 'z') => Traits.None,
            '-' or 0x2010 or (>= 0x2012 and <= 0x2015) => Traits.Hyphen | Traits.HoldsBefore,
            0x037E or 0x060C or 0x061F => Traits.Closes, // The Greek question mark, and the Arabic one and comma
            >= 0x00C0 and < 0x2000 => Traits.None, // Alphabets
            (>= 0x3400 and <= 0x9FFF) or (>= 0xF900 and <= 0xFAFF) => Traits.Wide, // Ideographs
            (>= 0x2E80 and < 0x3400) or (>= 0xFF01 and <= 0xFFE6) => Traits.Wide | PunctuationOf(character, following),
            >= 0x1F3FB and <= 0x1F3FF => Traits.Wide | Traits.HoldsBefore, // Skin tones
            (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFF) => Traits.Wide, // Emoji and rare ideographs
            < 0x2E80 => PunctuationOf(character, following),
            _ => Traits.None,
        };

    private static Traits PunctuationOf(int character, int following)
    {
        char sign = (char)character;
        if (ClosingQuotes.Contains(sign))
        {
            return IsAsciiLetter(following) ? Traits.HoldsBefore : Traits.HoldsBefore | Traits.Closes;
        }

        if (Closers.Contains(sign))
        {
            return Traits.Closes;
        }

        if (Openers.Contains(sign))
        {
            return Traits.Opens | Traits.HoldsAfter;
        }

        if (Glue.Contains(sign))
        {
            return Traits.HoldsBefore | Traits.HoldsAfter;
        }

        return Followers.Contains(sign) ? Traits.HoldsBefore : Traits.None;
    }
}
