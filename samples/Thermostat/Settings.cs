using System.Text.Json.Serialization;
using Ks0108Gen.Ui;

namespace Thermostat;

public enum Mode
{
    Off,
    Eco,
    Comfort,
}

/// <summary>What the user can set. Temperatures are in °C.</summary>
public sealed class Settings
{
    public const double MinTarget = 5;
    public const double MaxTarget = 30;
    public const double Step = 0.5;

    public double Target;
    public Mode Mode;
    public bool LowersAtNight;
    public int NightStart;
    public int NightEnd;
    public bool GuardsAgainstFrost;
    public bool Has24HourClock;
    public double SensorOffset;

    public Settings() => Reset();

    [JsonIgnore]
    public TextField Name { get; } = new(maxLength: 20);

    [JsonPropertyName(nameof(Name))]
    public string NameText
    {
        get => Name.Text;
        set => Name.Text = value;
    }

    public void Reset()
    {
        Target = 21;
        Mode = Mode.Comfort;
        LowersAtNight = true;
        NightStart = 22;
        NightEnd = 6;
        GuardsAgainstFrost = true;
        Has24HourClock = true;
        SensorOffset = 0;
        Name.Text = "Living room";
    }

    public void StepTarget(int steps) => Target = Math.Clamp(Target + (steps * Step), MinTarget, MaxTarget);
}
