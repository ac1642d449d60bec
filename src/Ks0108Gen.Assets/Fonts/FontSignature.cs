namespace Ks0108Gen.Assets.Fonts;

internal enum FontFormat
{
    Unknown,
    Bdf,
    Pcf,
    OpenType,
    Woff2,
    Type1,
    EmbeddedOpenType,
    Psf,
    WindowsBitmap,
    FontForgeSource,
}

/// <summary>Tells a font's format from its first bytes, as file names often mislead.</summary>
internal static class FontSignature
{
    private const int StartBytes = 16 * 1024;
    private const int EotMagicOffset = 34;

    /// <summary>Where a DOS program states the offset of its Windows header.</summary>
    private const int WindowsHeaderPointer = 60;

    public static FontFormat Detect(AssetFile file)
    {
        if (Compression.IsGzip(file.Bytes))
        {
            file = new AssetFile(file.Name, Compression.GunzipStart(file.Bytes, StartBytes));
        }

        ReadOnlySpan<byte> bytes = file.Bytes;
        return bytes switch
        {
            _ when IsOpenType(bytes) => FontFormat.OpenType,
            _ when bytes.StartsWith("wOF2"u8) => FontFormat.Woff2,
            _ when bytes.StartsWith("\u0001fcp"u8) => FontFormat.Pcf,
            _ when IsType1(bytes) => FontFormat.Type1,
            _ when IsPsf(bytes) => FontFormat.Psf,
            _ when bytes.StartsWith("SplineFontDB"u8) => FontFormat.FontForgeSource,
            _ when IsEmbeddedOpenType(bytes) => FontFormat.EmbeddedOpenType,
            _ when IsWindowsBitmap(bytes) => FontFormat.WindowsBitmap,
            _ when IsBdf(file.ReadText(StartBytes)) => FontFormat.Bdf,
            _ => FontFormat.Unknown,
        };
    }

    /// <summary>The cause and the fix for a format that is not read.</summary>
    public static string Refusal(FontFormat format) =>
        format switch
        {
            FontFormat.Woff2 =>
                "is a WOFF2 font, which is not supported. Use its TTF, OTF or WOFF file, or unpack it with 'woff2_decompress'.",
            FontFormat.Type1 =>
                "is a PostScript Type 1 font, which is not supported. Convert it to OTF, for instance with FontForge.",
            FontFormat.EmbeddedOpenType => "is an EOT font, which is not supported. Use its TTF, OTF or WOFF file.",
            FontFormat.Psf =>
                "is a PSF console font, which is not supported. Convert it to BDF, for instance with 'psf2bdf'.",
            FontFormat.WindowsBitmap =>
                "is a Windows FON font, which is not supported. Convert it to BDF, for instance with FontForge.",
            FontFormat.FontForgeSource =>
                "is a FontForge project, not a finished font. Generate a TTF, OTF or BDF file from it.",
            _ => "is not a font in a known format. Use a BDF, PCF, TTF, OTF, OTB, TTC or WOFF file.",
        };

    private static bool HasAt(ReadOnlySpan<byte> bytes, int offset, ReadOnlySpan<byte> mark) =>
        offset < bytes.Length && bytes.Slice(offset).StartsWith(mark);

    /// <summary>The 0 after a tag, which is the high byte of the table count or the version, keeps out text such as "true story".</summary>
    private static bool IsOpenType(ReadOnlySpan<byte> bytes) =>
        bytes is [0, 1, 0, 0, 0, not 0, ..]
        || bytes.StartsWith("OTTO\0"u8)
        || bytes.StartsWith("true\0"u8)
        || bytes.StartsWith("ttcf\0"u8)
        || bytes.StartsWith("wOFF"u8);

    /// <summary>The binary form (PFB) has six bytes before the text.</summary>
    private static bool IsType1(ReadOnlySpan<byte> bytes) =>
        bytes is [0x80, 1, _, _, _, _, (byte)'%', (byte)'!', ..]
        || bytes.StartsWith("%!PS-AdobeFont"u8)
        || bytes.StartsWith("%!FontType1"u8);

    /// <summary>Version 1 with its three mode bits, or version 2.</summary>
    private static bool IsPsf(ReadOnlySpan<byte> bytes) =>
        bytes is [0x36, 0x04, <= 7, ..] or [0x72, 0xB5, 0x4A, 0x86, ..];

    /// <summary>Two sizes come first, and then the version.</summary>
    private static bool IsEmbeddedOpenType(ReadOnlySpan<byte> bytes) =>
        bytes is [_, _, _, _, _, _, _, _, <= 2, 0, 1 or 2, 0, ..] && HasAt(bytes, EotMagicOffset, "LP"u8);

    private static bool IsWindowsBitmap(ReadOnlySpan<byte> bytes)
    {
        if (!bytes.StartsWith("MZ"u8) || bytes.Length <= WindowsHeaderPointer + sizeof(int))
        {
            return false;
        }

        int header = bytes[WindowsHeaderPointer] | (bytes[WindowsHeaderPointer + 1] << 8);
        return HasAt(bytes, header, "NE"u8);
    }

    private static bool IsBdf(string start)
    {
        string? firstLine = start
            .Split('\r', '\n')
            .Select(line => line.Trim().TrimStart('\uFEFF'))
            .FirstOrDefault(line => line.Length > 0 && !IsBdfComment(line));
        return firstLine is not null && firstLine.StartsWith("STARTFONT", StringComparison.OrdinalIgnoreCase);
    }

    private static bool IsBdfComment(string line) =>
        line[0] == '#' || line.StartsWith("COMMENT", StringComparison.OrdinalIgnoreCase);
}
