namespace Ks0108Gen.Gpio;

/// <summary>The clock of an I²C or SPI bus.</summary>
internal sealed class SerialClock
{
    private const long NanosecondsPerSecond = 1_000_000_000;

    private readonly int _clocksPerByte;
    private readonly int _maxFrequency;
    private readonly string _adapter;

    public SerialClock(string adapter, int clocksPerByte, int maxFrequency, int clockFrequency)
    {
        _adapter = adapter;
        _clocksPerByte = clocksPerByte;
        _maxFrequency = maxFrequency;
        SetFrequency(clockFrequency);
    }

    public int Frequency { get; private set; }

    /// <summary>The least nanoseconds that a byte takes.</summary>
    public long ByteTime { get; private set; }

    public void SetFrequency(int clockFrequency)
    {
        if (clockFrequency <= 0 || clockFrequency > _maxFrequency)
        {
            throw new ArgumentOutOfRangeException(
                nameof(clockFrequency),
                clockFrequency,
                $"Give the clock in hertz. The most that {_adapter} follows is {_maxFrequency}."
            );
        }

        Frequency = clockFrequency;
        ByteTime = _clocksPerByte * NanosecondsPerSecond / clockFrequency;
    }
}
