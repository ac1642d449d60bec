namespace Ks0108Gen.Assets.Images.Formats;

/// <summary>Names the files that people mistake for usable images.</summary>
internal static class ForeignFormats
{
    private const int SniffBytes = 4096;

    /// <summary>The cause and the mend, or null if the file is of no known kind.</summary>
    public static string? Describe(AssetFile file)
    {
        // One character a byte, so that signatures can be written as strings.
        string head = new([.. file.Bytes.Take(16).Select(value => (char)value)]);
        string text = file.ReadText(SniffBytes).TrimStart();

        if (
            Has("\0\x01\0\0")
            || Has("OTTO")
            || Has("true\0")
            || Has("ttcf")
            || Has("wOFF")
            || Has("wOF2")
            || Has("\u0001fcp")
            || Begins("STARTFONT")
        )
        {
            return "is a font, not an image. Use it with [LcdFont].";
        }

        if (Has("PK\x03\x04") || Has("\x1F\x8B") || Has("7z\xBC\xAF") || Has("Rar!"))
        {
            return "is a compressed archive (such as zip), not an image. Unpack it, or export the picture as PNG.";
        }

        string? kind = true switch
        {
            _ when Has("II*\0") || Has("MM\0*") || Has("II+\0") || Has("MM\0+") =>
                "a TIFF image or a camera's raw file",
            _ when Has("ftypavi", 4) => "an AVIF image",
            _ when Has("ftyphe", 4) => "a HEIC image",
            _ when Has("ftypmif1", 4) || Has("ftypmsf1", 4) => "a HEIC or AVIF image",
            _ when Has("ftyp", 4) || Has("\x1A\x45\xDF\xA3") || Has("AVI ", 8) => "a video",
            _ when Has("\0\0\x01\0") || Has("\0\0\x02\0") => "a Windows icon or cursor (ICO)",
            _ when Has("8BPS") => "a Photoshop document (PSD)",
            _ when Has("gimp xcf") => "a GIMP document (XCF)",
            _ when Has("%PDF") => "a PDF document",
            _ when Has("%!PS") || Has("\xC5\xD0\xD3\xC6") => "a PostScript drawing (EPS)",
            _ when Has("\xFF\x0A") || Has("JXL ", 4) => "a JPEG XL image",
            _ when Has("jP  ", 4) => "a JPEG 2000 image",
            _ when Has("qoif") => "a QOI image",
            _ when Has("P7\n") => "a PAM image",
            _ when Begins("/* XPM */") => "an XPM image",
            _ => null,
        };
        return kind is null ? null : $"is {kind}, which is not read. Export it as PNG or GIF.";

        bool Has(string signature, int offset = 0) =>
            head.Length > offset && string.CompareOrdinal(head, offset, signature, 0, signature.Length) == 0;

        bool Begins(string words) => text.StartsWith(words, StringComparison.Ordinal);
    }
}
