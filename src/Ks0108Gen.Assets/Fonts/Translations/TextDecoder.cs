using System.Text;
using System.Text.RegularExpressions;

namespace Ks0108Gen.Assets.Fonts.Translations;

/// <summary>Decodes a text file, and refuses one whose encoding would have to be guessed: wrong characters would draw boxes.</summary>
internal static class TextDecoder
{
    private const int MaxDeclarationBytes = 200;

    private static readonly Encoding Utf8 = new UTF8Encoding(false, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16 = new UnicodeEncoding(bigEndian: false, false, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16BigEndian = new UnicodeEncoding(
        bigEndian: true,
        false,
        throwOnInvalidBytes: true
    );
    private static readonly Encoding Utf32 = new UTF32Encoding(bigEndian: false, false, throwOnInvalidCharacters: true);

    public static string Read(AssetFile file)
    {
        string? text = Decode(file.Bytes);
        if (text is null || text.Any(IsBinary))
        {
            throw file.Error(
                ProblemKind.UnusableFile,
                "is named in CharactersFrom, but is not text in UTF-8 or UTF-16. Save it as UTF-8."
            );
        }

        return text.TrimStart('\uFEFF');
    }

    /// <summary>Text has no control codes but white space, the escape of colour codes, and the end mark of DOS.</summary>
    private static bool IsBinary(char character) =>
        CodePointKind.IsLowControl(character) && character is not ((>= '\t' and <= '\r') or '\u001A' or '\u001B');

    private static string? Decode(byte[] bytes)
    {
        Encoding encoding = bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Utf32,
            [0xFF, 0xFE, ..] => Utf16,
            [0xFE, 0xFF, ..] => Utf16BigEndian,
            _ => UnmarkedUtf16(bytes) ?? DeclaredInXml(bytes) ?? Utf8,
        };
        try
        {
            return encoding.GetString(bytes);
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    /// <summary>The zero byte of a space or a line end tells the byte order, or else those of two Latin letters at the start.</summary>
    private static Encoding? UnmarkedUtf16(byte[] bytes)
    {
        for (int at = 0; at + 1 < bytes.Length; at += sizeof(char))
        {
            switch (bytes.AsSpan(at))
            {
                case [(byte)' ' or (byte)'\n', 0, ..]:
                    return Utf16;
                case [0, (byte)' ' or (byte)'\n', ..]:
                    return Utf16BigEndian;
            }
        }

        return bytes switch
        {
            [not 0, 0, not 0, 0, ..] => Utf16,
            [0, not 0, 0, not 0, ..] => Utf16BigEndian,
            _ => null,
        };
    }

    /// <summary>The code page of a declaration such as &lt;?xml version="1.0" encoding="windows-1251"?&gt;.</summary>
    private static Encoding? DeclaredInXml(byte[] bytes)
    {
        string start = Encoding.ASCII.GetString(bytes, 0, Math.Min(bytes.Length, MaxDeclarationBytes));
        Match declaration = Regex.Match(start, """^<\?xml[^>]*encoding\s*=\s*["']([-\w]+)""");
        if (!declaration.Success)
        {
            return null;
        }

        // The provider lacks Latin-1. Windows-1252 has the same letters.
        string name = declaration.Groups[1].Value.ToUpperInvariant();
        return CodePagesEncodingProvider.Instance.GetEncoding(
            name == "ISO-8859-1" ? "windows-1252" : name,
            EncoderFallback.ExceptionFallback,
            DecoderFallback.ExceptionFallback
        );
    }
}
