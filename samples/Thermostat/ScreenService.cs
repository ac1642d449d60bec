using Ks0108Gen;
using Ks0108Gen.Ui;
using Microsoft.Extensions.Hosting;

namespace Thermostat;

/// <summary>Owns the display: nothing else draws on it or flushes it.</summary>
internal sealed class ScreenService(Device device, Settings settings, SettingsFile file, TimeProvider clock)
    : BackgroundService
{
    private const int FramesPerSecond = 25;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var display = new LcdDisplay(device.Bus);
        var room = new Room(settings, clock.GetLocalNow().DateTime);
        var screens = new Screens(new LcdUi(display.Canvas, device.Keys, clock), settings, room);
        using var timer = new PeriodicTimer(TimeSpan.FromSeconds(1.0 / FramesPerSecond), clock);
        for (long frame = 1; await timer.WaitForNextTickAsync(stoppingToken); frame++)
        {
            DateTime now = clock.GetLocalNow().DateTime;
            if (frame % FramesPerSecond == 0)
            {
                room.Step(now);
            }

            bool hasChanged = screens.Update(now);
            display.Flush();
            if (hasChanged)
            {
                file.Save(settings);
            }
        }
    }
}
