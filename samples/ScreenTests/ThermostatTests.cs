using System.Globalization;
using Ks0108Gen.Emulator;
using Thermostat;
using static Ks0108Gen.LcdKey;

namespace ScreenTests;

/// <summary>Tests that press keys, and then look at the settings and the screen.</summary>
public class ThermostatTests
{
    private readonly Rehearsal _thermostat;

    public ThermostatTests()
    {
        // The screens write numbers in the current culture.
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        _thermostat = new Rehearsal();
    }

    [Fact]
    public Task TheTargetIsRaisedInTheMenu()
    {
        _thermostat.Press(Select, Select, Up, Up, Select);

        Assert.Equal(22, _thermostat.Settings.Target);
        return Verify(_thermostat.Panel.Capture().ToString());
    }

    [Fact]
    public void ACancelledEditLeavesNoTrace()
    {
        Screenshot before = _thermostat.Panel.Capture();

        _thermostat.Press(Select, Select, Up, Up, Back, Back);

        _thermostat.Panel.Capture().AssertMatches(before);
    }

    [Fact]
    public void ResetAsksFirst()
    {
        _thermostat.Settings.Target = 25;
        _thermostat.Press([Select, .. Enumerable.Repeat(Down, 8)]);

        _thermostat.Press(Select, Select);
        Assert.Equal(25, _thermostat.Settings.Target);

        _thermostat.Press(Select, Down, Select);
        Assert.Equal(21, _thermostat.Settings.Target);
    }
}
