namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>An INDEX: a count, a list of offsets and the items.</summary>
internal sealed class CffIndex(ByteView bytes)
{
    public static CffIndex Empty { get; } = new(new ByteView("", [0, 0]));

    public int Count => bytes.UInt16(0);

    /// <summary>What follows the last item.</summary>
    public ByteView Rest => bytes.Slice(Count == 0 ? 2 : Start(Count));

    public ByteView this[int item] =>
        item >= 0 && item < Count
            ? bytes.Slice(Start(item), (long)Start(item + 1) - Start(item))
            : throw new InvalidDataException("its 'CFF' table refers to a missing item");

    private int Start(int item)
    {
        int size = bytes.UInt8(2) is >= 1 and <= 4 and int stated
            ? stated
            : throw bytes.Damage("has a list with impossible offsets");
        return 2 + ((Count + 1) * size) + bytes.Number(3 + (item * size), size);
    }
}
