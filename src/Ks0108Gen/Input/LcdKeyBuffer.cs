namespace Ks0108Gen;

/// <summary>
/// Keys that are pressed by code, as in a test or in a driver of your own. Any thread may use it.
/// It drops no press, and allocates only if more than 256 are waiting.
/// </summary>
public sealed class LcdKeyBuffer : ILcdKeySource
{
    private const int InitialCapacity = 256;

    private readonly Queue<LcdKeyPress> _presses = new(InitialCapacity);

    /// <summary>The number of presses that have not been read.</summary>
    public int Count
    {
        get
        {
            lock (_presses)
            {
                return _presses.Count;
            }
        }
    }

    /// <summary>Presses a button.</summary>
    public void Press(LcdKey key)
    {
        if (key is < LcdKey.Up or > LcdKey.Back)
        {
            throw new ArgumentOutOfRangeException(nameof(key), "Give Up, Down, Select or Back.");
        }

        Add(new LcdKeyPress(key));
    }

    /// <summary>Turns a knob by one detent.</summary>
    public void Turn(bool clockwise) => Add(new LcdKeyPress(clockwise ? LcdKey.Down : LcdKey.Up, IsTurn: true));

    /// <inheritdoc/>
    public LcdKeyPress ReadKey()
    {
        lock (_presses)
        {
            return _presses.Count > 0 ? _presses.Dequeue() : default;
        }
    }

    private void Add(LcdKeyPress press)
    {
        lock (_presses)
        {
            _presses.Enqueue(press);
        }
    }
}
