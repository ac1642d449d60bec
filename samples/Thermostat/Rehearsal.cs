using Ks0108Gen;
using Ks0108Gen.Emulator;
using Ks0108Gen.Ui;

namespace Thermostat;

/// <summary>The thermostat with new settings, fixed readings and a clock that stands still, for --keys and for tests.</summary>
public sealed class Rehearsal
{
    private static readonly DateTime Morning = new(2026, 1, 15, 9, 30, 0);

    private readonly LcdKeyBuffer _keys = new();
    private readonly StoppedClock _clock = new();
    private readonly LcdDisplay _display;
    private readonly Screens _screens;

    public Rehearsal()
    {
        _display = new LcdDisplay(Panel);
        _screens = new Screens(new LcdUi(_display.Canvas, _keys, _clock), Settings, new Room(Settings, Morning));
        DrawFrame();
    }

    public VirtualPanel Panel { get; } = new();

    public Settings Settings { get; } = new();

    /// <summary>Presses keys, with a frame after each.</summary>
    public void Press(params ReadOnlySpan<LcdKey> keys)
    {
        foreach (LcdKey key in keys)
        {
            _keys.Press(key);
            DrawFrame();
        }
    }

    /// <summary>Lets sliding text move.</summary>
    public void Wait(TimeSpan time)
    {
        _clock.Time += time;
        DrawFrame();
    }

    private void DrawFrame()
    {
        _screens.Update(Morning);
        _display.Flush();
    }

    private sealed class StoppedClock : TimeProvider
    {
        public TimeSpan Time { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Time.Ticks;
    }
}
