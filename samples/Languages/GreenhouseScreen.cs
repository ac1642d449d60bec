using System.Globalization;
using System.Resources;
using Ks0108Gen;

namespace Languages;

/// <summary>One screen for every language. It knows nothing of how long a translation is.</summary>
internal static partial class GreenhouseScreen
{
    private static readonly ResourceManager Strings = new("Languages.Strings", typeof(GreenhouseScreen).Assembly);

    private static readonly Area Header = new(0, 0, 128, 11);
    private static readonly Area Label = new(2, 14, 90, 8);
    private static readonly Area Reading = new(96, 14, 30, 8);
    private static readonly Area Advice = new(0, 25, 128, 39);

    private static readonly TextStyle OneLine = new() { Overflow = TextOverflow.Ellipsis };

    /// <summary>The table holds only the characters that the translations use. The first font that has one gives it.</summary>
    [LcdFont(LcdFont.BuiltIn, CharactersFrom = "Strings*.resx")]
    [LcdFont("japanese.bdf")]
    private static partial LcdFont Font { get; }

    public static void Draw(Canvas canvas, CultureInfo language, int humidity)
    {
        string? title = Strings.GetString("Title", language);
        string? label = Strings.GetString("Humidity", language);
        string? advice = Strings.GetString("DrySoil", language);

        canvas.Clear();
        canvas.DrawText(Font, Header, title, OneLine with { Inverse = true, Margin = 2 });
        canvas.DrawText(Font, Label, label, OneLine);
        canvas.DrawText(Font, Reading, $"{humidity} %", new TextStyle { Align = HorizontalAlign.Right });
        canvas.DrawRoundedRectangle(Advice.X, Advice.Y, Advice.Width, Advice.Height, radius: 3);
        canvas.DrawText(Font, Advice, advice, new TextStyle { Margin = 4, VerticalAlign = VerticalAlign.Middle });
    }
}
