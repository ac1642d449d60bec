namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Adds up samples, to give their mean.</summary>
internal struct ToneSum
{
    private long _ink;
    private long _alpha;

    public long Count { get; private set; }

    public readonly byte Ink => Mean(_ink);

    public readonly byte Alpha => Mean(_alpha);

    public void Add(int ink, int alpha, int count = 1)
    {
        _ink += ink * count;
        _alpha += alpha * count;
        Count += count;
    }

    private readonly byte Mean(long sum) => (byte)(Count == 0 ? 0 : (sum + (Count / 2)) / Count);
}
