using Dashboard;
using Ks0108Gen;
using Ks0108Gen.Emulator;

const int Minutes = 60;
const int ReadingsInChart = 63;

var panel = new VirtualPanel();
var display = new LcdDisplay(panel);
display.Initialize();
long setUpCycles = panel.Cycles;
using (new TerminalView(panel))
{
    Span<double> history = stackalloc double[ReadingsInChart];
    for (int minute = 1; minute <= Minutes; minute++)
    {
        Greenhouse.ReadHistory(minute, history);
        DashboardScreen.Draw(display.Canvas, new TimeSpan(9, minute, 0), history, Greenhouse.Humidity(minute));
        display.Flush();
        Thread.Sleep(Console.IsOutputRedirected ? 0 : 100);
    }
}

panel.SavePng("dashboard.png");
Console.WriteLine($"{(panel.Cycles - setUpCycles) / Minutes} bus cycles a frame. The last frame is in dashboard.png.");
