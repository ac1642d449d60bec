namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>An INDEX: a count, the size of an offset, a list of offsets and the items.</summary>
internal sealed class CffIndex(ByteView bytes)
{
    private const int OffsetSizeField = 2;
    private const int OffsetsField = 3;

    public static CffIndex Empty { get; } = new(new ByteView("", [0, 0]));

    public int Count => bytes.UInt16(0);

    /// <summary>What follows the last item. An empty index has only its count.</summary>
    public ByteView Rest => bytes.Slice(Count == 0 ? sizeof(ushort) : Start(Count));

    public ByteView this[int item]
    {
        get
        {
            if (item < 0 || item >= Count)
            {
                throw new InvalidDataException("its 'CFF' table refers to a missing item");
            }

            return bytes.Slice(Start(item), (long)Start(item + 1) - Start(item));
        }
    }

    private int Start(int item)
    {
        int offsetSize = bytes.UInt8(OffsetSizeField);
        if (offsetSize is < 1 or > sizeof(int))
        {
            throw bytes.Damage("has a list with impossible offsets");
        }

        // Offsets count from 1.
        int items = OffsetsField + ((Count + 1) * offsetSize);
        return items + bytes.Number(OffsetsField + (item * offsetSize), offsetSize) - 1;
    }
}
