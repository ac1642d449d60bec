using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>The settings in force at one point of a JPEG. Any of them may be redefined between scans.</summary>
internal sealed class JpegTables
{
    public HuffmanTable?[] Dc { get; } = new HuffmanTable?[16];

    public HuffmanTable?[] Ac { get; } = new HuffmanTable?[16];

    /// <summary>Step sizes, in zigzag order.</summary>
    public int[]?[] Quantisation { get; } = new int[]?[16];

    /// <summary>Coding units between restart markers; 0 for none.</summary>
    public int RestartInterval { get; set; }

    public void ReadHuffman(ImageSource source, ByteReader segment)
    {
        while (segment.Remaining > 0)
        {
            byte name = segment.Byte();
            (name < 16 ? Dc : Ac)[name & 15] = new HuffmanTable(source, segment);
        }
    }

    public void ReadQuantisation(ByteReader segment)
    {
        while (segment.Remaining > 0)
        {
            byte name = segment.Byte();
            int[] steps = Quantisation[name & 15] = new int[InverseDct.BlockSize];
            for (int i = 0; i < steps.Length; i++)
            {
                steps[i] = name < 16 ? segment.Byte() : segment.Big16();
            }
        }
    }
}
