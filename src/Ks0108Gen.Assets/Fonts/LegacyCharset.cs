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

    /// <summary>The mapping, which gives null for a code with no character. Codes of an unknown set are taken as Unicode.</summary>
    public static Func<int, int?> Find(string registry, string encoding)
    {
        // A year may follow the registry, as in JISX0208.1983.
        string name = Regex.Replace((registry.Split('.')[0] + encoding).ToUpperInvariant(), "[^A-Z0-9]", "");
        return name switch
        {
            "ISO885910" => UpperHalf(Nordic),
            "ISO885914" => UpperHalf(Celtic),
            "ISO885916" => UpperHalf(SouthEastern),

            // The code page is the edition of 1987, with other quotation marks and no currency signs.
            "ISO88597" => Amend(CodePage(28597), (0xA1, '‘'), (0xA2, '’'), (0xA4, '€'), (0xA5, '₯'), (0xAA, 'ͺ')),
            "ISO88598" => Amend(CodePage(28598), (0xAF, '¯'), (0xFD, '\u200E'), (0xFE, '\u200F')),
            "ISO885911" or "TIS6200" or "TIS6201" => CodePage(874),
            "KOI8R" => CodePage(20866),
            "KOI8U" or "KOI8RU" => CodePage(21866),
            "APPLEROMAN" => CodePage(10000),
            "JISX02010" => Amend(CodePage(932), (0x5C, '¥'), (0x7E, '‾')),
            "JISX02080" => CodePage(51932, highBits: 0x8080),
            "GB23120" or "GB23121" => CodePage(936, highBits: 0x8080),
            "KSC56010" or "KSC56011" or "KSX10010" => CodePage(949, highBits: 0x8080),
            "GBK0" => CodePage(936),
            "BIG50" => CodePage(950),
            _ when NumberIn(name, "^ISO8859([0-9]{1,2})$") is > 1 and int part => CodePage(28590 + part),
            _ when NumberIn(name, "^(?:IBM|MICROSOFT|WINDOWS|DOS)?(?:CP)?([0-9]{3,4})0?$") is int page => CodePage(
                page
            ),
            _ => code => code,
        };
    }

    /// <param name="number">The Windows number of the code page.</param>
    /// <param name="highBits">What turns a row and cell of an East Asian set into the bytes of its EUC form.</param>
    public static Func<int, int?> CodePage(int number, int highBits = 0)
    {
        if (
            CodePagesEncodingProvider.Instance.GetEncoding(
                number,
                EncoderFallback.ReplacementFallback,
                new DecoderReplacementFallback("\uFFFD")
            )
            is not { } encoding
        )
        {
            return code => code;
        }

        return code =>
        {
            byte[] bytes = code <= 0xFF ? [(byte)code] : [(byte)((code | highBits) >> 8), (byte)(code | highBits)];

            // Windows maps the gaps of its code pages to the private use area.
            return
                code <= 0xFFFF
                && encoding.GetString(bytes) is [not ('\uFFFD' or (>= '\uE000' and <= '\uF8FF')) and char character]
                ? character
                : null;
        };
    }

    private static Func<int, int?> UpperHalf(string characters) =>
        code =>
            code < 0xA0 ? code
            : code <= 0xFF ? characters[code - 0xA0]
            : null;

    private static Func<int, int?> Amend(Func<int, int?> map, params (int Code, char Character)[] changes) =>
        code =>
            Array.FindIndex(changes, change => change.Code == code) is >= 0 and int index
                ? changes[index].Character
                : map(code);

    private static int? NumberIn(string name, string pattern) =>
        Regex.Match(name, pattern) is { Success: true } match
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : null;
}
