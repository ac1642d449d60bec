using Ks0108Gen;
using Ks0108Gen.Emulator;

var panel = new VirtualPanel(); // or a bus from Ks0108Gen.Gpio
using var view = new TerminalView(panel);
var display = new LcdDisplay(panel);
display.Initialize();
display.Canvas.Draw(Art.Logo, 0, 2);
display.Canvas.DrawText(LcdFont.Default, 4, 52, $"Hello, it is {21.5:F1} °C");
display.Flush();
panel.SavePng("screen.png");

internal static partial class Art
{
    [LcdBitmap("logo.png")]
    public static partial BitmapHandle Logo { get; }
}
