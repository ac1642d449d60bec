using Ks0108Gen.Ui;

namespace Thermostat;

/// <summary>A made-up room with a heater. A real thermostat would read a sensor and switch a relay here.</summary>
public sealed class Room
{
    private const int HistoryLength = 45;
    private const double EcoDrop = 2;
    private const double NightDrop = 3;
    private const double FrostLimit = 5;
    private const double Outside = 8;

    // In one step: the warming at full power in °C, and the part of the difference to outside that is lost.
    private const double FullWarming = 0.25;
    private const double Loss = 0.008;

    private readonly Settings _settings;
    private double _trueTemperature = 17;
    private int _steps;

    /// <summary>Starts with a full history, the same every time.</summary>
    public Room(Settings settings, DateTime now)
    {
        _settings = settings;
        for (int i = 0; i < HistoryLength; i++)
        {
            Step(now);
        }
    }

    public RecentValues History { get; } = new(HistoryLength);

    public double Temperature => _trueTemperature + _settings.SensorOffset;

    /// <summary>The heater's power, from 0 to 1.</summary>
    public double Power { get; private set; }

    public void Step(DateTime now)
    {
        double draught = 0.06 * Math.Sin(_steps / 3.0);
        _steps++;
        Power = Math.Clamp(0.4 + WantedAt(now.Hour) - Temperature, 0, 1);
        _trueTemperature += (Power * FullWarming) - ((_trueTemperature - Outside) * Loss) + draught;
        History.Add(Temperature);
    }

    private double WantedAt(int hour)
    {
        if (_settings.Mode == Mode.Off)
        {
            return _settings.GuardsAgainstFrost ? FrostLimit : double.NegativeInfinity;
        }

        bool isNight = _settings.LowersAtNight && (hour >= _settings.NightStart || hour < _settings.NightEnd);
        double ecoDrop = _settings.Mode == Mode.Eco ? EcoDrop : 0;
        return _settings.Target - Math.Max(ecoDrop, isNight ? NightDrop : 0);
    }
}
