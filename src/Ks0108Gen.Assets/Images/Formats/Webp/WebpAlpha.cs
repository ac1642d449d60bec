using System.Buffers.Binary;
using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Webp;

/// <summary>The alpha of a lossy WebP. ImageSharp 2.1 fails on some that are valid, so they go through its lossless decoder instead.</summary>
internal static class WebpAlpha
{
    private const byte LosslessSignature = 0x2F;
    private const int LosslessHeaderSize = 5;

    public static Raster Apply(ImageSource source, ByteReader chunk, Raster opaque, CancellationToken ct)
    {
        (int width, int height) = (opaque.Width, opaque.Height);
        byte methods = chunk.Byte();
        byte[] residues = (methods & 3) switch
        {
            0 => chunk.Take(opaque.Ink.Length).AsSpan().ToArray(),
            1 => Expand(source, chunk.Rest(), width, height, ct),
            _ => throw source.Damaged("its alpha is compressed in an unknown way"),
        };

        var raster = new Raster(width, height, hasAlpha: true);
        for (int y = 0, index = 0; y < height; y++)
        {
            ct.ThrowIfCancellationRequested();
            for (int x = 0; x < width; x++, index++)
            {
                raster.Set(
                    index,
                    255 - opaque.Ink[index],
                    (byte)(residues[index] + Predict((methods >> 2) & 3, raster.Alpha!, index, x, width))
                );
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
        BinaryPrimitives.WriteInt32LittleEndian(bitstream.AsSpan(1), (width - 1) | ((height - 1) << 14));
        data.CopyTo(bitstream.AsSpan(LosslessHeaderSize));
        byte[] values = new WebpPicture(
            source,
            new ArraySegment<byte>(bitstream),
            width,
            height,
            Lossless: true,
            Alpha: null
        )
            .DecodeBitstream(Channels.Green, ct)
            .Ink;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = (byte)(255 - values[i]);
        }

        return values;
    }

    /// <summary>The filters are none, from the left, from above, and a gradient. An edge uses the one neighbour that it has.</summary>
    private static int Predict(int filter, byte[] alpha, int index, int x, int width) =>
        filter switch
        {
            _ when filter == 0 || index == 0 => 0,
            _ when index < width => alpha[index - 1],
            _ when x == 0 => alpha[index - width],
            1 => alpha[index - 1],
            2 => alpha[index - width],
            _ => Math.Max(0, Math.Min(255, alpha[index - 1] + alpha[index - width] - alpha[index - width - 1])),
        };
}
