namespace Ks0108Gen.Gpio.Tests;

/// <summary>Keys on a <see cref="SwitchBoard"/>.</summary>
public abstract class KeyBench : IDisposable
{
    protected const int KnobA = 24;
    protected const int KnobB = 25;
    protected const int SelectPin = 26;

    private protected SwitchBoard Board { get; } = new();

    protected GpioKeys Keys { get; private set; }

    public void Dispose()
    {
        Keys?.Dispose();
        Board.Controller.Dispose();
        GC.SuppressFinalize(this);
    }

    protected void Open(KeyLayout layout) =>
        Keys = new GpioKeys(layout, Board.Controller, shouldDispose: false, Board.Clock);

    /// <summary>Lets time pass, and then takes the keys that are waiting.</summary>
    protected List<LcdKeyPress> KeysAt(double time)
    {
        Board.RunUntil(time);
        List<LcdKeyPress> presses = [];
        for (LcdKeyPress press = Keys.ReadKey(); press.Key != LcdKey.None; press = Keys.ReadKey())
        {
            presses.Add(press);
        }

        return presses;
    }
}
