using Ks0108Gen;
using Ks0108Gen.Ui;
using static Thermostat.Settings;

namespace Thermostat;

[LcdBitmaps("icons/*.pbm")]
internal static partial class Icons;

/// <summary>Every screen of the thermostat. The same code runs in the browser, in the terminal and on a panel.</summary>
public sealed class Screens(LcdUi ui, Settings settings, Room room)
{
    private bool _inMenu;
    private bool _askingToReset;
    private bool _sayingDone;
    private bool _changed;

    /// <summary>Acts on the waiting keys, and draws one frame.</summary>
    /// <returns>Whether a setting has changed.</returns>
    public bool Update(DateTime now)
    {
        _changed = false;
        while (ui.NextPass())
        {
            Status(now);
            SettingsMenu(ui.Menu("Settings", ref _inMenu));
            Dialogs();
        }

        return _changed;
    }

    private void Status(DateTime now)
    {
        _inMenu |= ui.Key == LcdKey.Select;
        if (ui.Increment != 0)
        {
            settings.StepTarget(ui.Increment);
            _changed = true;
        }

        int hour = settings.Has24HourClock ? now.Hour : ((now.Hour + 11) % 12) + 1;
        ui.TitleBar(settings.Name.AsSpan(), $"{hour}:{now.Minute:00}");
        ui.Gauge(new Area(0, 12, 55, 42), room.Temperature, MinTarget, MaxTarget, $"{room.Temperature:F1}°");
        ui.Canvas.Draw(Icons.Flame, 12, 46);
        ui.ProgressBar(new Area(21, 46, 22, 7), room.Power);
        ui.Canvas.DrawText(ui.Font, 62, 13, $"Set {settings.Target:F1}°C");
        ui.Chart(new Area(62, 23, 66, 30), room.History.AsSpan());
        ui.Marquee(new Area(0, 56, 128, 8), "Turn the knob to set the target. Press it for the menu.");
    }

    private void SettingsMenu(LcdMenu menu)
    {
        _changed |= menu.Number("Target", ref settings.Target, MinTarget, MaxTarget, Step, "°C", Icons.Thermometer);
        _changed |= menu.Choice("Mode", ref settings.Mode, ["Off", "Eco", "Comfort"], Icons.Flame);

        LcdMenu night = menu.Submenu("Night", Icons.Moon);
        _changed |= night.Toggle("Lower at night", ref settings.LowersAtNight);
        if (settings.LowersAtNight)
        {
            _changed |= night.Number("From", ref settings.NightStart, min: 18, max: 23, unit: ":00");
            _changed |= night.Number("Until", ref settings.NightEnd, min: 4, max: 10, unit: ":00");
        }

        _changed |= menu.Toggle("Frost guard when off", ref settings.GuardsAgainstFrost, Icons.Snowflake);
        _changed |= menu.Text("Name", settings.Name, Icons.House);
        _changed |= menu.Toggle("24-hour clock", ref settings.Has24HourClock, Icons.Clock);
        _changed |= menu.Number("Offset", ref settings.SensorOffset, min: -3, max: 3, step: 0.1, "°C", Icons.Sliders);
        menu.Info("Heater", $"{room.Power * 100:F0}%", Icons.Info);
        _askingToReset |= menu.Action("Reset", Icons.Undo);
    }

    private void Dialogs()
    {
        if (ui.Confirm("Reset all settings?", ref _askingToReset))
        {
            settings.Reset();
            _changed = true;
            _sayingDone = true;
        }

        ui.Message("Settings are reset.", ref _sayingDone);
    }
}
