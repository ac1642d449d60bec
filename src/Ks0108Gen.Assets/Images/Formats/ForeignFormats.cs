namespace Ks0108Gen.Assets.Images.Formats;

/// <summary>Names the files that people mistake for usable images.</summary>
internal static class ForeignFormats
{
    private const int SniffBytes = 4096;
    private const int SignatureBytes = 16;

    // Signatures have one character for each byte. A '?' stands for any byte.
    private static readonly string[] Fonts = ["\0\x01\0\0", "OTTO", "true\0", "ttcf", "wOFF", "wOF2", "\u0001fcp"];
    private static readonly string[] Archives = ["PK\x03\x04", "\x1F\x8B", "7z\xBC\xAF", "Rar!"];
    private static readonly (string Kind, string[] Signatures)[] Pictures =
    [
        ("a TIFF image or a camera's raw file", ["II*\0", "MM\0*", "II+\0", "MM\0+"]),
        ("an AVIF image", ["????ftypavi"]),
        ("a HEIC image", ["????ftyphe"]),
        ("a HEIC or AVIF image", ["????ftypmif1", "????ftypmsf1"]),
        ("a video", ["????ftyp", "\x1A\x45\xDF\xA3", "????????AVI "]),
        ("a Windows icon or cursor (ICO)", ["\0\0\x01\0", "\0\0\x02\0"]),
        ("a Photoshop document (PSD)", ["8BPS"]),
        ("a GIMP document (XCF)", ["gimp xcf"]),
        ("a PDF document", ["%PDF"]),
        ("a PostScript drawing (EPS)", ["%!PS", "\xC5\xD0\xD3\xC6"]),
        ("a JPEG XL image", ["\xFF\x0A", "????JXL "]),
        ("a JPEG 2000 image", ["????jP  "]),
        ("a QOI image", ["qoif"]),
        ("a PAM image", ["P7\n"]),
    ];

    /// <summary>The cause and the fix, or null if the file is of no known kind.</summary>
    public static string? Describe(AssetFile file)
    {
        byte[] head = [.. file.Bytes.Take(SignatureBytes)];
        string text = file.ReadText(SniffBytes).TrimStart();
        if (HasAny(head, Fonts) || text.StartsWith("STARTFONT", StringComparison.Ordinal))
        {
            return "is a font, not an image. Use it with [LcdFont].";
        }

        if (HasAny(head, Archives))
        {
            return "is a compressed archive (such as zip), not an image. Unpack it, or export the picture as PNG.";
        }

        string? kind = text.StartsWith("/* XPM */", StringComparison.Ordinal)
            ? "an XPM image"
            : Array.Find(Pictures, picture => HasAny(head, picture.Signatures)).Kind;
        return kind is null ? null : $"is {kind}, which is not read. Export it as PNG or GIF.";
    }

    private static bool HasAny(byte[] head, string[] signatures) =>
        signatures.Any(signature =>
            signature.Length <= head.Length
            && signature.Zip(head, (wanted, found) => wanted == '?' || wanted == found).All(same => same)
        );
}
