using System.Buffers.Binary;
using Ks0108Gen.Assets.Images.Decoding;
using SixLabors.ImageSharp.Formats.Webp;

namespace Ks0108Gen.Assets.Images.Formats.Webp;

/// <summary>One lossy or lossless bitstream, and the separate alpha that a lossy one may have.</summary>
internal sealed record WebpPicture(
    ImageSource Source,
    ArraySegment<byte> Bitstream,
    int Width,
    int Height,
    bool Lossless,
    ByteReader? Alpha
)
{
    /// <summary>The bits that a bitstream's header has for each side.</summary>
    public const int SideBits = 14;

    private const int RiffLengthAt = 4;
    private const int ChunkLengthAt = 16;
    private const int HeadersSize = 20;
    private const int PaddingSize = 16;

    public Raster Decode(CancellationToken ct)
    {
        var pixels = new ImageSharpPixels(Source, new WebpDecoder(), Width, Height) { HasAlpha = Lossless };
        Raster raster = pixels.DecodeWhole(Rebuild, ct);
        return Alpha is null ? raster : WebpAlpha.Apply(Source, Alpha, raster, ct);
    }

    /// <summary>The green channel, row by row.</summary>
    public byte[] DecodeGreen(CancellationToken ct)
    {
        // Ink is the opposite of tone.
        var pixels = new ImageSharpPixels(Source, new WebpDecoder(), Width, Height)
        {
            ToneOf = pixel => Raster.Full - pixel.G,
        };
        return pixels.DecodeWhole(Rebuild, ct).Ink;
    }

    /// <summary>A file of the bitstream alone, with padding after it to an even length.</summary>
    private byte[] Rebuild(byte padding)
    {
        int chunkLength = Bitstream.Count + PaddingSize - (Bitstream.Count % 2);
        byte[] file = new byte[HeadersSize + chunkLength];
        file.AsSpan().Fill(padding);
        ReadOnlySpan<byte> headers = Lossless ? "RIFF....WEBPVP8L"u8 : "RIFF....WEBPVP8 "u8;
        headers.CopyTo(file);
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(RiffLengthAt), file.Length - RiffLengthAt - sizeof(int));
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(ChunkLengthAt), chunkLength);
        Bitstream.AsSpan().CopyTo(file.AsSpan(HeadersSize));
        return file;
    }
}
