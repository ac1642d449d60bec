namespace Ks0108Gen.Gpio;

/// <summary>The order of a layout's lines in a request, which is also the order of the bits in its masks.</summary>
internal sealed class LineOrder
{
    // The kernel sets lines up in this order. With E and R/W low first, no chip drives the data lines when they become outputs.
    private const uint First = Signals.Enable | Signals.Read;

    private readonly uint[] _signals;
    private readonly int _firstData;

    public LineOrder(PinLayout pins)
    {
        uint[] control = [.. Each(pins.Wired & First), .. Each(pins.Wired & ~First & ~Signals.Data)];
        _signals = [.. control, .. Each(Signals.Data)];
        _firstData = control.Length;
    }

    /// <summary>The signal on each line.</summary>
    public IReadOnlyList<uint> Lines => _signals;

    public ulong ToMask(uint signals)
    {
        ulong mask = (ulong)(signals & Signals.Data) << _firstData;
        for (int line = 0; line < _firstData; line++)
        {
            if ((signals & _signals[line]) != 0)
            {
                mask |= 1ul << line;
            }
        }

        return mask;
    }

    public byte DataFrom(ulong mask) => (byte)(mask >> _firstData);

    private static IEnumerable<uint> Each(uint signals)
    {
        for (uint rest = signals; rest != 0; rest = Signals.WithoutLowest(rest))
        {
            yield return Signals.Lowest(rest);
        }
    }
}
