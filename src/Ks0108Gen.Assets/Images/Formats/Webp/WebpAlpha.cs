using System.Buffers.Binary;
using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Webp;

/// <summary>The alpha of a lossy WebP. ImageSharp 2.1 fails on some that are valid, so they go through its lossless decoder instead.</summary>
internal static class WebpAlpha
{
    private const byte LosslessSignature = 0x2F;
    private const int LosslessHeaderSize = 5;

    // The chunk's first byte has two bits for the compression, then two for the filter.
    private const int FieldBits = 2;
    private const int FieldMask = 0b11;
    private const int Uncompressed = 0;
    private const int Compressed = 1;

    private enum Filter
    {
        None,
        FromLeft,
        FromAbove,
        Gradient,
    }

    public static Raster Apply(ImageSource source, ByteReader chunk, Raster opaque, CancellationToken ct)
    {
        int width = opaque.Width;
        byte methods = chunk.Byte();
        var filter = (Filter)((methods >> FieldBits) & FieldMask);
        byte[] residues = (methods & FieldMask) switch
        {
            Uncompressed => chunk.Take(opaque.Ink.Length).AsSpan().ToArray(),
            Compressed => Expand(source, chunk.Rest(), width, opaque.Height, ct),
            _ => throw source.Damaged("its alpha is compressed in an unknown way"),
        };

        var raster = new Raster(width, opaque.Height, hasAlpha: true);
        for (int y = 0; y < opaque.Height; y++)
        {
            ct.ThrowIfCancellationRequested();
            for (int x = 0; x < width; x++)
            {
                int index = (y * width) + x;
                byte alpha = (byte)(residues[index] + Predict(filter, raster.Alpha!, index, x, width));
                raster.Set(index, Raster.Full - opaque.Ink[index], alpha);
            }
        }

        return raster;
    }

    /// <summary>Compressed alpha is the green channel of a lossless picture that lacks its header.</summary>
    private static byte[] Expand(
        ImageSource source,
        ReadOnlySpan<byte> data,
        int width,
        int height,
        CancellationToken ct
    )
    {
        byte[] bitstream = new byte[LosslessHeaderSize + data.Length];
        bitstream[0] = LosslessSignature;
        int sides = (width - 1) | ((height - 1) << WebpPicture.SideBits);
        BinaryPrimitives.WriteInt32LittleEndian(bitstream.AsSpan(1), sides);
        data.CopyTo(bitstream.AsSpan(LosslessHeaderSize));
        var picture = new WebpPicture(
            source,
            new ArraySegment<byte>(bitstream),
            width,
            height,
            Lossless: true,
            Alpha: null
        );
        return picture.DecodeGreen(ct);
    }

    /// <summary>A pixel on an edge uses the one neighbour that it has.</summary>
    private static int Predict(Filter filter, byte[] alpha, int index, int x, int width)
    {
        if (filter == Filter.None || index == 0)
        {
            return 0;
        }

        bool isTopRow = index < width;
        if (isTopRow || (filter == Filter.FromLeft && x > 0))
        {
            return alpha[index - 1];
        }

        if (x == 0 || filter == Filter.FromAbove)
        {
            return alpha[index - width];
        }

        return Raster.Clamp(alpha[index - 1] + alpha[index - width] - alpha[index - width - 1]);
    }
}
