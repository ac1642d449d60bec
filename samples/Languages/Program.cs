using System.Globalization;
using Ks0108Gen;
using Ks0108Gen.Emulator;
using Languages;

var panel = new VirtualPanel();
var display = new LcdDisplay(panel);
display.Initialize();
using (new TerminalView(panel))
{
    foreach (string language in new[] { "en", "de", "ru", "ja" })
    {
        GreenhouseScreen.Draw(display.Canvas, new CultureInfo(language), humidity: 38);
        display.Flush();
        panel.Capture().SavePbm($"greenhouse-{language}.pbm");
        Thread.Sleep(Console.IsOutputRedirected ? 0 : 1500);
    }
}

Console.WriteLine("Each screen is in a file such as greenhouse-ja.pbm.");
