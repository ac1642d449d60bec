using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>A JPEG's components, and the grid of coding units in which they are interleaved.</summary>
internal sealed class JpegFrame
{
    /// <param name="source">The file, whose size is known.</param>
    /// <param name="header">The frame header, after the size.</param>
    /// <param name="progressive">Whether a block's coefficients are spread over several scans.</param>
    public JpegFrame(ImageSource source, ByteReader header, bool progressive)
    {
        (Width, Height, Progressive) = (source.Width, source.Height, progressive);
        Components = new JpegComponent[
            header.Byte() is (1 or 3 or 4) and var count
                ? count
                : throw source.Unsupported("an unusual number of colour channels")
        ];
        for (int i = 0; i < Components.Length; i++)
        {
            (byte id, byte sampling, byte table) = (header.Byte(), header.Byte(), header.Byte());
            (int across, int down) = (sampling >> 4, sampling & 15);
            if (across is < 1 or > 4 || down is < 1 or > 4 || table > 3)
            {
                throw source.Damaged("its frame header is out of range");
            }

            Components[i] = new JpegComponent(this, id, across, down, table);
            (MaxAcross, MaxDown) = (Math.Max(MaxAcross, across), Math.Max(MaxDown, down));
        }
    }

    public int Width { get; }

    public int Height { get; }

    public bool Progressive { get; }

    public JpegComponent[] Components { get; }

    /// <summary>The width of a coding unit, in blocks of the finest component.</summary>
    public int MaxAcross { get; }

    /// <summary>The height of a coding unit, in blocks of the finest component.</summary>
    public int MaxDown { get; }

    public int UnitColumns => DivideUp(Width, 8 * MaxAcross);

    public int UnitRows => DivideUp(Height, 8 * MaxDown);

    /// <summary>Whether every component has had a scan.</summary>
    public bool IsScanned => Components.All(component => component.Steps is not null);

    public static int DivideUp(int dividend, int divisor) => (dividend + divisor - 1) / divisor;
}
