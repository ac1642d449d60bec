using System.Text;

namespace Ks0108Gen.Assets;

/// <summary>The bytes of an image or font, and the name that messages call it by.</summary>
public sealed class AssetFile(string name, byte[] bytes)
{
    public const int MaxBytes = 64 * 1024 * 1024;

    // A placeholder says what it is within so many bytes.
    private const int PlaceholderBytes = 1024;

    public string Name { get; } = name;

    public byte[] Bytes { get; } = bytes;

    /// <summary>Reads a file, refusing one over <see cref="MaxBytes"/> before any of it is loaded.</summary>
    public static AssetFile Read(string path, string name)
    {
        try
        {
            if (LinkedFile.HasNoLength(path))
            {
                return new AssetFile(name, []);
            }

            using var stream = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete
            );
            if (stream.Length > MaxBytes)
            {
                throw new AssetException(
                    ProblemKind.OverLimit,
                    $"'{name}' is too large: the limit is 64 MB a file. Save a smaller copy."
                );
            }

            using var reader = new BinaryReader(stream);
            return new AssetFile(name, reader.ReadBytes((int)stream.Length));
        }
        catch (FileNotFoundException)
        {
            throw new AssetException(
                ProblemKind.UnusableFile,
                $"'{name}' has gone, or is a link to a file that has. Restore the file, or fix the link."
            );
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw new AssetException(
                ProblemKind.UnusableFile,
                $"'{name}' cannot be read: {e.Message} Check its permissions, and close any program that locks it."
            );
        }
    }

    /// <summary>An error about this file. The text follows the quoted name, as in "is empty. Save it again."</summary>
    public AssetException Error(ProblemKind kind, string causeAndFix) => new(kind, Problem(kind, causeAndFix).Message);

    /// <summary>A warning or hint about this file. The text follows the quoted name.</summary>
    public AssetProblem Problem(ProblemKind kind, string causeAndFix) => new(kind, $"'{Name}' {causeAndFix}");

    /// <summary>
    /// The start of the file as text. A byte-order mark, or the zero bytes of UTF-16, decide the encoding;
    /// anything else is read as UTF-8, where a stray Latin-1 byte becomes U+FFFD and harms nothing around it.
    /// </summary>
    public string ReadText(int maxBytes = int.MaxValue)
    {
        Encoding unmarked = Bytes switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.UTF8,
        };
        using var reader = new StreamReader(
            new MemoryStream(Bytes, 0, Math.Min(maxBytes, Bytes.Length)),
            unmarked,
            detectEncodingFromByteOrderMarks: true
        );
        return reader.ReadToEnd();
    }

    /// <summary>Refuses what a failed save, clone or download leaves in place of the real file.</summary>
    /// <param name="wanted">"an image" or "a font".</param>
    public void RejectPlaceholder(string wanted)
    {
        if (Bytes.Length == 0)
        {
            throw Error(ProblemKind.UnusableFile, "is empty (0 bytes). Save or download it again.");
        }

        string start = ReadText(PlaceholderBytes).TrimStart().ToUpperInvariant();
        if (start.StartsWith("VERSION HTTPS://GIT-LFS", StringComparison.Ordinal))
        {
            throw Error(ProblemKind.UnusableFile, $"is a Git LFS pointer, not {wanted}. Run 'git lfs pull'.");
        }

        if (start is ['<', ..] && (start.Contains("<!DOCTYPE HTML") || start.Contains("<HTML")))
        {
            throw Error(
                ProblemKind.UnusableFile,
                $"is a web page (HTML), not {wanted}. Download the file itself, not the page that shows it."
            );
        }
    }
}
