namespace Ks0108Gen.Gpio;

/// <summary>
/// Holds the cycles of an update, and sends them so that one chip is written while another is busy.
/// Each chip still gets its own cycles in their order.
/// </summary>
internal sealed class AlternatingQueue(CycleDriver driver, Panel panel)
{
    // A whole frame of four chips fits, with its instructions.
    private const int Capacity = (4 * ChipSize.Bytes) + 256;

    private readonly Cycle[] _cycles = new Cycle[Capacity];

    // Where each chip's next cycle is in the queue.
    private readonly int[] _next = new int[panel.ChipCount];
    private int _count;
    private int _turn;

    public void Add(Chips chips, bool isData, byte value)
    {
        if (_count == _cycles.Length)
        {
            Drain();
        }

        _cycles[_count++] = new Cycle(chips, isData, value);
    }

    public void Clear() => _count = 0;

    public void Drain()
    {
        foreach (int chip in panel.AllChips.Indices())
        {
            Seek(chip, 0);
        }

        // The oldest unsent cycle is next for all of its chips, so every round sends at least one.
        int unsent = _count;
        while (unsent > 0)
        {
            int place = _next[_turn];
            if (place < _count && IsNextForAllItsChips(place))
            {
                Send(place);
                unsent--;
            }

            _turn = (_turn + 1) % _next.Length;
        }

        Clear();
    }

    private void Send(int place)
    {
        Cycle cycle = _cycles[place];
        driver.Write(cycle.Chips, cycle.IsData, cycle.Value);
        foreach (int chip in cycle.Chips.Indices())
        {
            Seek(chip, place + 1);
        }
    }

    private bool IsNextForAllItsChips(int place)
    {
        foreach (int chip in _cycles[place].Chips.Indices())
        {
            if (_next[chip] != place)
            {
                return false;
            }
        }

        return true;
    }

    private void Seek(int chip, int place)
    {
        while (place < _count && (_cycles[place].Chips & ChipSets.Only(chip)) == 0)
        {
            place++;
        }

        _next[chip] = place;
    }

    private readonly record struct Cycle(Chips Chips, bool IsData, byte Value);
}
