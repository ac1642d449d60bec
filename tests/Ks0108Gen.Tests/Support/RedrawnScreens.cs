namespace Ks0108Gen.Tests;

/// <summary>Screens that a program clears and redraws for each frame, with lines of 14 to 20 random letters and spaces.</summary>
internal sealed class RedrawnScreens
{
    private const string Letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ          ";

    private readonly string[] _lines;

    public RedrawnScreens(int seed)
    {
        var random = new Random(seed);
        _lines =
        [
            .. Enumerable.Range(0, 256).Select(_ => new string(random.GetItems<char>(Letters, random.Next(14, 21)))),
        ];
    }

    public static void Clock(Canvas canvas, int minute)
    {
        canvas.Clear();
        int time = (12 * 60) + 34 + minute;
        canvas.DrawText(LcdFont.Default, 19, 20, $"{time / 60 % 24:00}:{time % 60:00}", new TextStyle { Scale = 3 });
    }

    public Action<Canvas, int> Named(string screen) =>
        screen switch
        {
            "log" => Log,
            "credits" => Credits,
            "credits backwards" => (canvas, frame) => Credits(canvas, 100 - frame),
            "menu" => Menu,
            "clock" => Clock,
            _ => throw new ArgumentException($"No screen is called '{screen}'.", nameof(screen)),
        };

    public void Log(Canvas canvas, int line) => Lines(canvas, line * 8, pitch: 8);

    public void Credits(Canvas canvas, int row) => Lines(canvas, row, pitch: 10);

    /// <summary>Six lines of nine rows under a header of ten.</summary>
    public void Menu(Canvas canvas, int line)
    {
        Lines(canvas, (line * 9) - 10, pitch: 9);
        canvas.FillRectangle(0, 0, canvas.Width, 10, Ink.Clear);
        canvas.DrawText(LcdFont.Default, 2, 1, "Printer settings");
        canvas.Invert(0, 0, canvas.Width, 9);
    }

    /// <summary>An endless page of text, seen from one of its rows.</summary>
    public void Lines(Canvas canvas, int firstRow, int pitch)
    {
        canvas.Clear();
        for (int line = (firstRow / pitch) - 1; (line * pitch) - firstRow < canvas.Height; line++)
        {
            for (int x = 0; x < canvas.Width; x += 128)
            {
                canvas.DrawText(LcdFont.Default, x, (line * pitch) - firstRow, _lines[(line + x) & 255]);
            }
        }
    }
}
