using System.IO.Compression;

namespace Ks0108Gen.Assets.Fonts;

/// <summary>Unpacks gzip files and zlib streams, never beyond a given size.</summary>
internal static class Compression
{
    private const int ZlibHeaderBytes = 2;
    private const int BufferBytes = 16 * 1024;

    public static bool IsGzip(byte[] bytes) => bytes is [0x1F, 0x8B, ..];

    /// <summary>The content of a gzip file, or the file itself if it is none.</summary>
    public static AssetFile Gunzip(AssetFile file)
    {
        if (!IsGzip(file.Bytes))
        {
            return file;
        }

        byte[] content = Read(OpenGzip(file.Bytes), AssetFile.MaxBytes + 1);
        if (content.Length > AssetFile.MaxBytes)
        {
            throw TooLarge(file);
        }

        if (content.Length == 0)
        {
            throw new InvalidDataException("its gzip data cannot be unpacked");
        }

        return new AssetFile(file.Name, content);
    }

    public static byte[] GunzipStart(byte[] bytes, int count) => Read(OpenGzip(bytes), count);

    /// <summary>Unpacks a zlib stream: two bytes of header, then deflated data.</summary>
    public static byte[] Inflate(ByteView packed, int length)
    {
        var deflated = new MemoryStream(packed.Slice(ZlibHeaderBytes).Span.ToArray());
        byte[] content = Read(new DeflateStream(deflated, CompressionMode.Decompress), length);
        if (content.Length != length)
        {
            throw packed.Damage("cannot be unpacked");
        }

        return content;
    }

    public static AssetException TooLarge(AssetFile file) =>
        file.Error(ProblemKind.OverLimit, "is too large when unpacked: the limit is 64 MB. Save a subset of the font.");

    private static GZipStream OpenGzip(byte[] bytes) => new(new MemoryStream(bytes), CompressionMode.Decompress);

    /// <summary>Up to <paramref name="limit"/> bytes, or none if the stream is corrupt.</summary>
    private static byte[] Read(Stream packed, int limit)
    {
        using (packed)
        {
            var content = new MemoryStream();
            byte[] buffer = new byte[BufferBytes];
            try
            {
                while (content.Length < limit)
                {
                    int count = packed.Read(buffer, 0, Math.Min(buffer.Length, limit - (int)content.Length));
                    if (count == 0)
                    {
                        break;
                    }

                    content.Write(buffer, 0, count);
                }
            }
            catch (Exception e) when (e is InvalidDataException or IOException)
            {
                return [];
            }

            return content.ToArray();
        }
    }
}
