using Dashboard;
using Ks0108Gen;
using Ks0108Gen.Emulator;

namespace ScreenTests;

/// <summary>Two ways to test a screen of your own with no hardware.</summary>
public class DashboardTests
{
    /// <summary>The snapshot is the picture as text, so a change shows in any diff tool.</summary>
    [Fact]
    public Task AFrostyMorning() => Verify(Show([22, 18, 16.5, -3.4]).Capture().ToString());

    /// <summary>A mismatch throws with a drawing of the dots that differ.</summary>
    [Fact]
    public void TheBatteryIsShownInverse()
    {
        VirtualPanel panel = Show([20]);
        new Screenshot(8, 6, (x, y) => panel.GetPixel(118 + x, 1 + y)).AssertMatches(
            Screenshot.Parse(
                """
                .......#
                .#####..
                .#..##..
                .#..##..
                .#####..
                .......#
                """
            )
        );
    }

    private static VirtualPanel Show(double[] history)
    {
        var panel = new VirtualPanel();
        var display = new LcdDisplay(panel);
        DashboardScreen.Draw(display.Canvas, new TimeSpan(6, 30, 0), history, humidity: 91);
        display.Flush();
        return panel;
    }
}
