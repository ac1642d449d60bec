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

    public static FontFormat Detect(AssetFile file)
    {
        if (Compression.IsGzip(file.Bytes))
        {
            file = new AssetFile(file.Name, Compression.GunzipStart(file.Bytes, StartBytes));
        }

        ReadOnlySpan<byte> bytes = file.Bytes;
        return bytes switch
        {
            // The high byte of the table count or the version, 0, keeps out text that begins with "true".
            [0, 1, 0, 0, 0, not 0, ..] => FontFormat.OpenType,
            _ when bytes.StartsWith("OTTO\0"u8)
                    || bytes.StartsWith("true\0"u8)
                    || bytes.StartsWith("ttcf\0"u8)
                    || bytes.StartsWith("wOFF"u8) => FontFormat.OpenType,
            _ when bytes.StartsWith("wOF2"u8) => FontFormat.Woff2,
            _ when bytes.StartsWith("\u0001fcp"u8) => FontFormat.Pcf,
            [0x80, 1, _, _, _, _, (byte)'%', (byte)'!', ..] => FontFormat.Type1,
            _ when bytes.StartsWith("%!PS-AdobeFont"u8) || bytes.StartsWith("%!FontType1"u8) => FontFormat.Type1,
            [0x36, 0x04, <= 7, ..] or [0x72, 0xB5, 0x4A, 0x86, ..] => FontFormat.Psf,
            _ when bytes.StartsWith("SplineFontDB"u8) => FontFormat.FontForgeSource,
            [_, _, _, _, _, _, _, _, <= 2, 0, 1 or 2, 0, ..] when HasAt(bytes, 34, "LP"u8) =>
                FontFormat.EmbeddedOpenType,
            [(byte)'M', (byte)'Z', ..] when bytes.Length > 64 && HasAt(bytes, bytes[60] | (bytes[61] << 8), "NE"u8) =>
                FontFormat.WindowsBitmap,
            _ => IsBdf(file.ReadText(StartBytes)) ? FontFormat.Bdf : FontFormat.Unknown,
        };
    }

    /// <summary>The cause and the mend for a format that is not read.</summary>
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
            _ => "is not a font in a known format. Use a BDF, PCF, TTF, OTF, TTC or WOFF file.",
        };

    private static bool HasAt(ReadOnlySpan<byte> bytes, int offset, ReadOnlySpan<byte> mark) =>
        offset < bytes.Length && bytes.Slice(offset).StartsWith(mark);

    private static bool IsBdf(string start) =>
        start
            .Split('\r', '\n')
            .Select(line => line.Trim().TrimStart('\uFEFF'))
            .FirstOrDefault(line =>
                line is not ("" or ['#', ..]) && !line.StartsWith("COMMENT", StringComparison.OrdinalIgnoreCase)
            )
            ?.StartsWith("STARTFONT", StringComparison.OrdinalIgnoreCase) == true;
}
