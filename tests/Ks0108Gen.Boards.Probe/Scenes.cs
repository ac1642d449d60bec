using System.Runtime.InteropServices;
using Ks0108Gen.Emulator;

namespace Ks0108Gen.Boards.Probe;

/// <summary>Drawing and flushing of every kind, whose bus cycles and pictures must be the same on every processor.</summary>
internal static partial class Scenes
{
    private const int Rounds = 40;
    private const string Prose = "The quick brown fox jumps over the lazy dog, at 21.5 °C.";

    [LcdBitmap("../../samples/Dashboard/icons.png", CellWidth = 8, CellHeight = 8)]
    private static partial LcdSheet Icons { get; }

    [LcdFont("../../samples/Dashboard/figures.bdf")]
    private static partial LcdFont Figures { get; }

    [LcdAnimation("../../samples/NativeAot/spinner.gif", X = 52)]
    private static partial LcdAnimation Spinner { get; }

    public static void Print()
    {
        Console.WriteLine(RuntimeInformation.ProcessArchitecture);
        PrintShapes();
        PrintBitmapsAndText();
        PrintFlushes();
    }

    private static void PrintShapes()
    {
        Draw("lines", (canvas, any) => canvas.DrawLine(any.X, any.Y, any.X, any.Y, any.Ink));
        Draw("long lines", (canvas, any) => canvas.DrawLine(any.X, any.Y, any.Far, any.Far, any.Ink));
        Draw("strokes", (canvas, any) => canvas.DrawLine(
                any.X,
                any.Y,
                any.X,
                any.Y,
                new StrokeStyle
                {
                    Thickness = any.Small,
                    Dash = 5,
                    Gap = 3,
                },
                any.Ink
            ));
        Draw("rectangles", (canvas, any) => canvas.FillRectangle(any.X, any.Y, any.Size, any.Size, any.Ink));
        Draw("rounded", (canvas, any) =>
            canvas.DrawRoundedRectangle(any.X, any.Y, any.Size, any.Size, any.Size, any.Ink)
        );
        Draw("circles", (canvas, any) => canvas.FillCircle(any.X, any.Y, any.Size, any.Ink));
        Draw("ellipses", (canvas, any) => canvas.DrawEllipse(any.X, any.Y, any.Size, any.Size, any.Ink));
        Draw("triangles", (canvas, any) => canvas.FillTriangle(any.X, any.Y, any.X, any.Y, any.Far, any.Far, any.Ink));
        Draw("arcs", (canvas, any) => canvas.DrawArc(any.X, any.Y, any.Size, any.Angle, any.Angle, any.Small, any.Ink));
        Draw("sectors", (canvas, any) =>
            canvas.FillSector(any.X, any.Y, any.Size, any.Angle, any.Angle, FillPattern.Hatch, any.Ink)
        );
    }

    private static void PrintBitmapsAndText()
    {
        Draw("bitmaps", (canvas, any) => canvas.Draw(Pictures.Logo, any.X, any.Y, any.Mode));
        var layer = new Canvas(50, 21);
        Pictures.DrawNoise(layer, seed: 3);
        Draw("canvases", (canvas, any) => canvas.Draw(layer, any.X, any.Y, any.Mode));
        foreach (Dither dither in Enum.GetValues<Dither>())
        {
            Draw($"gray, {dither}", (canvas, any) => canvas.DrawGray(any.Bytes(45 * 30), 45, 30, any.X, any.Y, dither));
        }

        Draw("turned text", (canvas, any) =>
            canvas.DrawText(LcdFont.Default, any.X, any.Y, Prose, new TextStyle { Rotation = (Rotation)any.Small })
        );
        Draw("icons", (canvas, any) => canvas.Draw(Icons[any.Small], any.X, any.Y, any.Mode));
        Draw("scaled text", (canvas, any) =>
            canvas.DrawText(LcdFont.Default, any.X, any.Y, Prose, new TextStyle { Scale = any.Small, Ink = any.Ink })
        );
        Draw("wrapped text", (canvas, any) =>
            canvas.DrawText(LcdFont.Default, any.Box, Prose, new TextStyle { Align = HorizontalAlign.Center })
        );
        Draw("numbers", (canvas, any) => canvas.DrawText(Figures, any.X, any.Y, $"{any.Angle:F2} {any.Far}"));
    }

    private static void PrintFlushes()
    {
        Play("scrolling", (display, any) => display.Scroll(any.Y / 4));
        Play("animation", (display, any) => display.Show(Spinner, any.Small % Spinner.FrameCount));
        Play("upside down", (display, any) => display.UpsideDown = any.Small > 1);
        Play("console", (display, any) => new TextConsole(display).WriteLine($"{any.Far} {Prose}"));
        Play("mirrored 192×64", (display, any) => display.Scroll(any.Small), new Panel(192, 64, Chips.Second));
        Play("128×128", (display, any) => display.Scroll(any.Small), new Panel(128, 128));
        foreach (Rotation rotation in Enum.GetValues<Rotation>())
        {
            Play(
                $"rotation {rotation}",
                (display, any) => display.Canvas.Draw(Pictures.Logo, any.X, any.Y),
                rotation: rotation
            );
        }
    }

    private static void Draw(string name, Action<Canvas, Dice> draw) =>
        Play(name, (display, any) => draw(display.Canvas, any));

    /// <summary>Prints the scene's name, its cycles, and a hash of every cycle and of the last picture.</summary>
    private static void Play(
        string name,
        Action<LcdDisplay, Dice> step,
        Panel size = null,
        Rotation rotation = Rotation.None
    )
    {
        var panel = new VirtualPanel(size);
        using var trace = new StringWriter { NewLine = "\n" };
        var display = new LcdDisplay(new RecordingBus(panel, trace), rotation);
        var dice = new Dice(seed: (int)Hash(name));
        Pictures.DrawNoise(display.Canvas);
        for (int round = 0; round < Rounds; round++)
        {
            step(display, dice);
            display.Flush();
        }

        Console.WriteLine($"{name}: {panel.Cycles} cycles, {Hash($"{trace}{panel.Capture()}"):X16}");
    }

    // FNV-1a. .NET's own hashes differ from run to run, or need OpenSSL for the processor.
    private static ulong Hash(string text) =>
        text.Aggregate(0xCBF29CE484222325, (hash, letter) => (hash ^ letter) * 0x100000001B3);
}
