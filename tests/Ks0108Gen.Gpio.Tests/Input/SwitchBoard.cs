using System.Device.Gpio;

namespace Ks0108Gen.Gpio.Tests;

/// <summary>
/// One GPIO chip with an emulated module on some pins, and switches that follow a script on others. It is also the keys'
/// clock: its timer fires as the module's time passes, even between two pin writes of a frame, as a thread would run.
/// </summary>
internal sealed class SwitchBoard : GpioDriver
{
    private readonly GpioController _modulePins;
    private readonly Dictionary<int, PinMode> _modes = [];
    private readonly Dictionary<int, List<double>> _changes = [];
    private readonly Random _random = new(1);
    private readonly BoardClock _clock;

    public SwitchBoard()
    {
        _modulePins = Module.ConnectGpio(PinLayout.RaspberryPi.Wires);
        _clock = new BoardClock(Module.Clock);
        Controller = new GpioController(this);
    }

    /// <summary>Each pin operation takes 15 µs, so a full frame takes about as long as on I²C.</summary>
    public VirtualModule Module { get; } = new(clock: new VirtualClock(TimeSpan.FromMicroseconds(15)));

    public GpioController Controller { get; }

    public TimeProvider Clock => _clock;

    /// <summary>How many milliseconds a contact bounces after each change.</summary>
    public double Bounce { get; set; }

    /// <summary>If set, it runs at each read of a switch.</summary>
    public Action OnRead { get; set; }

    public double Milliseconds => Module.Clock.Nanoseconds / 1e6;

    protected override int PinCount => 28;

    /// <summary>Opens a closed contact or closes an open one, at a time in milliseconds.</summary>
    public void Flip(int pin, double time)
    {
        _changes.TryAdd(pin, []);
        _changes[pin].Add(time);
        int bounces = Bounce > 0 ? 2 * _random.Next(1, 6) : 0;
        for (int i = 0; i < bounces; i++)
        {
            _changes[pin].Add(time + (_random.NextDouble() * Bounce));
        }

        _changes[pin].Sort();
    }

    public void RunUntil(double time)
    {
        while (Milliseconds < time)
        {
            Module.Clock.Advance(100_000);
            _clock.FireIfDue();
        }
    }

    protected override void OpenPin(int pinNumber)
    {
        if (IsModulePin(pinNumber))
        {
            _modulePins.OpenPin(pinNumber);
        }
    }

    protected override void ClosePin(int pinNumber) => _modes.Remove(pinNumber);

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) => true;

    protected override PinMode GetPinMode(int pinNumber) => _modes.GetValueOrDefault(pinNumber);

    protected override void SetPinMode(int pinNumber, PinMode mode)
    {
        _modes[pinNumber] = mode;
        if (IsModulePin(pinNumber))
        {
            _modulePins.SetPinMode(pinNumber, mode);
        }
    }

    protected override void Write(int pinNumber, PinValue value)
    {
        _modulePins.Write(pinNumber, value);
        _clock.FireIfDue();
    }

    /// <summary>An open contact reads as its resistor pulls it, and a closed one the other way.</summary>
    protected override PinValue Read(int pinNumber)
    {
        OnRead?.Invoke();
        bool isClosed = false;
        if (_changes.TryGetValue(pinNumber, out List<double> times))
        {
            int found = times.BinarySearch(Milliseconds);
            int changesSoFar = found >= 0 ? found + 1 : ~found;
            isClosed = changesSoFar % 2 == 1;
        }

        return isClosed != (_modes[pinNumber] == PinMode.InputPullUp);
    }

    protected override WaitForEventResult WaitForEvent(
        int pinNumber,
        PinEventTypes eventTypes,
        CancellationToken cancellationToken
    ) => throw new NotSupportedException();

    protected override void AddCallbackForPinValueChangedEvent(
        int pinNumber,
        PinEventTypes eventTypes,
        PinChangeEventHandler callback
    ) => throw new NotSupportedException();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        throw new NotSupportedException();

    private static bool IsModulePin(int pin) => PinLayout.RaspberryPi.Wires.Values.Contains(pin);

    /// <summary>A clock with one timer. Like a sleeping thread, the timer comes up to half a period late.</summary>
    private sealed class BoardClock(VirtualClock time) : TimeProvider, ITimer
    {
        private readonly Random _lateness = new(2);
        private TimerCallback _callback;
        private long _period;
        private long _due;

        public override long TimestampFrequency => time.TimestampFrequency;

        public override long GetTimestamp() => time.Nanoseconds;

        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
        {
            _callback = callback;
            _period = (long)period.TotalNanoseconds;
            return this;
        }

        public void FireIfDue()
        {
            if (time.Nanoseconds >= _due)
            {
                _due = time.Nanoseconds + _period + _lateness.NextInt64(_period / 2);
                _callback?.Invoke(null);
            }
        }

        public bool Change(TimeSpan dueTime, TimeSpan period) => false;

        public void Dispose() => _callback = null;

        public ValueTask DisposeAsync() => default;
    }
}
