using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Ks0108Gen.Assets.Fonts;

/// <summary>Maps the codes of an X11 character set, such as KOI8-R, to Unicode.</summary>
internal static class LegacyCharset
{
    // The characters from 0xA0 up in the parts of ISO 8859 for which .NET has no code page.
    private const string Nordic =
        "\u00A0ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00ADŪŊ°ąēģīĩķ·ļđšŧž―ūŋĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞßāáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ";
    private const string Celtic =
        "\u00A0Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00AD®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŴÑÒÓÔÕÖṪØÙÚÛÜÝŶßàáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ";
    private const string SouthEastern =
        "\u00A0ĄąŁ€„Š§š©Ș«Ź\u00ADźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ";

    /// <summary>What DOS shows for the codes from 1 to 31. The code pages of .NET have control characters there.</summary>
    private const string DosPictures = "☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

    private const int UpperHalfStart = 0xA0;

    /// <summary>Part n of ISO 8859 has this code page plus n.</summary>
    private const int Iso8859Pages = 28590;
    private const int ThaiPage = 874;
    private const int ShiftJisPage = 932;
    private const int GbkPage = 936;
    private const int KoreanPage = 949;
    private const int Big5Page = 950;
    private const int WindowsCyrillicPage = 1251;
    private const int WindowsWesternPage = 1252;
    private const int MacRomanPage = 10000;
    private const int Koi8RussianPage = 20866;
    private const int Koi8UkrainianPage = 21866;
    private const int EucJapanesePage = 51932;

    /// <summary>What turns a row and cell of an East Asian set into the bytes of its EUC form.</summary>
    private const int EucHighBits = 0x8080;

    /// <summary>Takes each code as a code point.</summary>
    public static Func<int, int?> Unchanged { get; } = code => code;

    public static Func<int, int?> MacRoman => CodePage(MacRomanPage) ?? Unchanged;

    /// <summary>Whether the font says that its codes follow no standard, or says nothing. Most icon fonts do.</summary>
    public static bool IsFontSpecific(string registry, string encoding) =>
        Regex.IsMatch(Simplify(registry, encoding), "^[01]?$|FONTSPECIFIC|SYMBOL0?$");

    /// <summary>The mapping, which gives null for a code with no character. Null if the set is not known.</summary>
    public static Func<int, int?>? Find(string registry, string encoding)
    {
        string name = Simplify(registry, encoding);
        return name switch
        {
            _ when Regex.IsMatch(name, "^(ISO10646|UNICODE|ISO88591$|ISO646(IRV|US)$|(US)?ASCII)") => Unchanged,
            "ISO885910" => UpperHalf(Nordic),
            "ISO885914" => UpperHalf(Celtic),
            "ISO885916" => UpperHalf(SouthEastern),

            // The code page is the edition of 1987, with other quotation marks and no currency signs.
            "ISO88597" => Amend(
                CodePage(Iso8859Pages + 7),
                (0xA1, '‘'),
                (0xA2, '’'),
                (0xA4, '€'),
                (0xA5, '₯'),
                (0xAA, 'ͺ')
            ),
            "ISO88598" => Amend(CodePage(Iso8859Pages + 8), (0xAF, '¯'), (0xFD, '\u200E'), (0xFE, '\u200F')),
            "ISO885911" or "TIS6200" or "TIS6201" => CodePage(ThaiPage),
            "KOI8R" => CodePage(Koi8RussianPage),
            "KOI8U" or "KOI8RU" => CodePage(Koi8UkrainianPage),
            "RAWINR" => CodePage(WindowsCyrillicPage),
            "MICROSOFTANSI" => CodePage(WindowsWesternPage),
            "APPLEROMAN" => CodePage(MacRomanPage),
            "JISX02010" => Amend(CodePage(ShiftJisPage), (0x5C, '¥'), (0x7E, '‾')),
            "JISX02080" => CodePage(EucJapanesePage, EucHighBits),
            "GB23120" or "GB23121" => CodePage(GbkPage, EucHighBits),
            "KSC56010" or "KSC56011" or "KSX10010" => CodePage(KoreanPage, EucHighBits),
            "GBK0" => CodePage(GbkPage),
            "BIG50" => CodePage(Big5Page),
            _ => FindByNumber(name),
        };
    }

    /// <summary>A year may follow the registry, as in JISX0208.1983.</summary>
    private static string Simplify(string registry, string encoding) =>
        Regex.Replace((registry.Split('.')[0] + encoding).ToUpperInvariant(), "[^A-Z0-9]", "");

    private static Func<int, int?>? FindByNumber(string name)
    {
        if (NumberIn(name, "^ISO8859([0-9]{1,2})$") is int part)
        {
            return CodePage(Iso8859Pages + part);
        }

        if (NumberIn(name, "^(?:IBM|MICROSOFT|WINDOWS|DOS)?(?:CP)?([0-9]{3,4})0?$") is not int page)
        {
            return null;
        }

        bool isDos = page is 437 or 737 or 775 or (>= 850 and <= 869);
        (int, char)[] pictures = [.. DosPictures.Select((picture, i) => (i + 1, picture)), (0x7F, '⌂')];
        return isDos ? Amend(CodePage(page), pictures) : CodePage(page);
    }

    private static Func<int, int?>? CodePage(int number, int highBits = 0)
    {
        Encoding? encoding = CodePagesEncodingProvider.Instance.GetEncoding(
            number,
            EncoderFallback.ReplacementFallback,
            new DecoderReplacementFallback("\uFFFD")
        );
        return encoding is null ? null : code => Decode(encoding, code, highBits);
    }

    private static int? Decode(Encoding encoding, int code, int highBits)
    {
        if (code > ushort.MaxValue)
        {
            return null;
        }

        int pair = code | highBits;
        byte[] bytes = code <= byte.MaxValue ? [(byte)code] : [(byte)(pair >> 8), (byte)pair];
        string text = encoding.GetString(bytes);

        // Windows maps the gaps of its code pages to the private use area.
        bool isCharacter = text.Length == 1 && text[0] != '\uFFFD' && !CodePointKind.IsPrivateUse(text[0]);
        return isCharacter ? text[0] : null;
    }

    private static Func<int, int?> UpperHalf(string characters) =>
        code =>
            code switch
            {
                < UpperHalfStart => code,
                <= byte.MaxValue => characters[code - UpperHalfStart],
                _ => null,
            };

    private static Func<int, int?>? Amend(Func<int, int?>? map, params (int Code, char Character)[] changes)
    {
        if (map is null)
        {
            return null;
        }

        Dictionary<int, char> changed = changes.ToDictionary(change => change.Code, change => change.Character);
        return code => changed.TryGetValue(code, out char character) ? character : map(code);
    }

    private static int? NumberIn(string name, string pattern)
    {
        Match match = Regex.Match(name, pattern);
        return match.Success ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;
    }
}
