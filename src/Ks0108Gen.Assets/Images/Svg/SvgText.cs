using System.IO.Compression;
using System.Text;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Recognises an SVG, packed with gzip or not, and gets its text.</summary>
internal static class SvgText
{
    // Room for a licence in a comment above the drawing.
    private const int SniffBytes = 64 * 1024;
    private const int Latin1CodePage = 28591;

    public static bool IsSvg(AssetFile file)
    {
        try
        {
            string name = FirstName(Unpack(file, SniffBytes).ReadText(SniffBytes).AsSpan().TrimStart());
            return name == "svg" || name.EndsWith(":svg", StringComparison.Ordinal);
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    public static string Read(AssetFile file)
    {
        AssetFile plain = Unpack(file, SvgLimits.MaxBytes + 1);
        SvgLimits.CheckBytes(file, plain.Bytes.Length);
        string text = plain.ReadText();

        // In an old code page only names can hold other letters. Latin-1 may misread them, but it keeps them distinct.
        bool isInCodePage = text.Contains('\uFFFD') && plain.Bytes[0] == '<' && plain.Bytes[1] != 0;
        return (isInCodePage ? Encoding.GetEncoding(Latin1CodePage).GetString(plain.Bytes) : text).Trim().TrimEnd('\0');
    }

    /// <summary>The name in the DOCTYPE, or else that of the first element.</summary>
    private static string FirstName(ReadOnlySpan<char> text)
    {
        while (text is ['<', '?', ..] or ['<', '!', '-', '-', ..])
        {
            string close = text[1] == '?' ? "?>" : "-->";
            int end = text.IndexOf(close.AsSpan());
            text = end < 0 ? [] : text.Slice(end + close.Length).TrimStart();
        }

        if (text is not ['<', ..])
        {
            return "";
        }

        const string Doctype = "<!DOCTYPE";
        text = text.StartsWith(Doctype.AsSpan()) ? text.Slice(Doctype.Length).TrimStart() : text.Slice(1);
        int length = text.IndexOfAny(" \t\r\n/>[".AsSpan());
        return (length < 0 ? text : text.Slice(0, length)).ToString();
    }

    /// <summary>The start of a gzip file's content, or the file itself if it is not packed.</summary>
    private static AssetFile Unpack(AssetFile file, int maxBytes)
    {
        if (file.Bytes is not [0x1F, 0x8B, ..])
        {
            return file;
        }

        using var packed = new BinaryReader(new GZipStream(new MemoryStream(file.Bytes), CompressionMode.Decompress));
        var content = new MemoryStream();
        byte[] block;
        do
        {
            block = packed.ReadBytes(SniffBytes);
            content.Write(block, 0, block.Length);
        } while (block.Length > 0 && content.Length < maxBytes);

        return new AssetFile(file.Name, content.ToArray());
    }
}
