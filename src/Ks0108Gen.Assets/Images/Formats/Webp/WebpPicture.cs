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
    private const int HeadersSize = 20;
    private const int PaddingSize = 16;

    public Raster Decode(CancellationToken ct)
    {
        Raster raster = DecodeBitstream(Lossless ? Channels.ColourAndAlpha : Channels.Colour, ct);
        return Alpha is null ? raster : WebpAlpha.Apply(Source, Alpha, raster, ct);
    }

    public Raster DecodeBitstream(Channels channels, CancellationToken ct)
    {
        // ImageSharp stops without a word when the bits run out. A whole bitstream is one that ignores what follows it.
        Raster raster = DecodePadded(0x00, channels, ct);
        Raster check = DecodePadded(0xFF, channels, ct);
        return raster.Ink.AsSpan().SequenceEqual(check.Ink) && raster.Alpha.AsSpan().SequenceEqual(check.Alpha)
            ? raster
            : throw Source.CutShort();
    }

    private Raster DecodePadded(byte padding, Channels channels, CancellationToken ct)
    {
        byte[] file = new byte[HeadersSize + ((Bitstream.Count + PaddingSize) & ~1)];
        file.AsSpan().Fill(padding);
        (Lossless ? "RIFF....WEBPVP8L"u8 : "RIFF....WEBPVP8 "u8).CopyTo(file);
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(4), file.Length - 8);
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(HeadersSize - 4), file.Length - HeadersSize);
        Bitstream.AsSpan().CopyTo(file.AsSpan(HeadersSize));
        return ImageSharpPixels.Decode(Source, new WebpDecoder(), file, Width, Height, channels, ct);
    }
}
