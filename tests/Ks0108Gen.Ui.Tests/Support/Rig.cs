using Microsoft.Extensions.Time.Testing;

namespace Ks0108Gen.Ui.Tests;

/// <summary>Screen code on a canvas, with keys and a clock. It reads the screen by looking for the dots of a text.</summary>
internal sealed class Rig
{
    private readonly Action<LcdUi> _screen;

    public Rig(Action<LcdUi> screen, Canvas canvas = null)
    {
        System.Globalization.CultureInfo.CurrentCulture = System.Globalization.CultureInfo.InvariantCulture;
        _screen = screen;
        Ui = new LcdUi(canvas ?? new Canvas(128, 64), Keys, Clock);
        Frame();
    }

    public LcdKeyBuffer Keys { get; } = new();

    public FakeTimeProvider Clock { get; } = new();

    public LcdUi Ui { get; }

    public string Picture => Capture().ToString();

    /// <summary>A rig whose screen is one menu.</summary>
    public static Rig OfMenu(Action<LcdMenu> rows, Canvas canvas = null) => new(ui => rows(ui.Menu("Title")), canvas);

    /// <returns>The number of passes.</returns>
    public int Frame()
    {
        int passes = 0;
        while (Ui.NextPass())
        {
            _screen(Ui);
            passes++;
        }

        return passes;
    }

    public Rig Press(params ReadOnlySpan<LcdKey> keys)
    {
        foreach (LcdKey key in keys)
        {
            Keys.Press(key);
            Frame();
        }

        return this;
    }

    public Rig Press(LcdKey key, int times) => Press([.. Enumerable.Repeat(key, times)]);

    public Rig Turn(bool clockwise)
    {
        Keys.Turn(clockwise);
        Frame();
        return this;
    }

    public Rig Wait(double seconds)
    {
        Clock.Advance(TimeSpan.FromSeconds(seconds));
        Frame();
        return this;
    }

    public Screenshot Capture() => new(Ui.Canvas.Width, Ui.Canvas.Height, Ui.Canvas.GetPixel);

    public void AssertShows(params string[] texts) =>
        Assert.All(texts, text => Assert.True(Finds(text, isInverse: false), $"No '{text}' in\n{Picture}"));

    public void AssertHighlights(string text) =>
        Assert.True(Finds(text, isInverse: true), $"No highlighted '{text}' in\n{Picture}");

    public void AssertHides(string text) =>
        Assert.False(Finds(text, isInverse: false) || Finds(text, isInverse: true), $"'{text}' is in\n{Picture}");

    /// <summary>Only the rows above the baseline are compared, because a highlight below may touch the tails.</summary>
    private bool Finds(string text, bool isInverse)
    {
        Canvas screen = Ui.Canvas;
        var wanted = new Canvas(Ui.Font.Measure(text).Width - 1, Ui.Font.Ascent);
        wanted.DrawText(Ui.Font, 0, 0, text);
        IEnumerable<(int X, int Y)> dots = Places(wanted.Width, wanted.Height);
        return Places(screen.Width - wanted.Width + 1, screen.Height - wanted.Height + 1)
            .Any(at =>
                dots.All(dot =>
                    (screen.GetPixel(at.X + dot.X, at.Y + dot.Y) ^ isInverse) == wanted.GetPixel(dot.X, dot.Y)
                )
            );
    }

    private static IEnumerable<(int X, int Y)> Places(int width, int height)
    {
        for (int x = 0; x < width; x++)
        {
            for (int y = 0; y < height; y++)
            {
                yield return (x, y);
            }
        }
    }
}
