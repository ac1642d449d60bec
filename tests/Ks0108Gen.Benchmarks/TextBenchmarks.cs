using BenchmarkDotNet.Attributes;

namespace Ks0108Gen.Benchmarks;

/// <summary>A screen of text in the built-in font, by script and by layout.</summary>
[MemoryDiagnoser]
public class TextBenchmarks
{
    private static readonly Area Screen = new(0, 0, 128, 64);

    private readonly Canvas _canvas = new(128, 64);

    [Benchmark]
    public void WrappedAscii() =>
        _canvas.DrawText(
            LcdFont.Default,
            Screen,
            "The soil in the greenhouse is dry, and the tank is almost empty. Please fill it, and water the tomatoes before noon."
        );

    [Benchmark]
    public void WrappedCyrillic() =>
        _canvas.DrawText(
            LcdFont.Default,
            Screen,
            "Почва в теплице сухая, а бак почти пуст. Пожалуйста, наполните его и полейте помидоры и огурцы сегодня до полудня."
        );

    [Benchmark]
    public void ShortenedRows()
    {
        var style = new TextStyle { Overflow = TextOverflow.Ellipsis };
        for (int top = 0; top < Screen.Height; top += LcdFont.Default.LineHeight)
        {
            Area row = Screen with { Y = top, Height = LcdFont.Default.LineHeight };
            _canvas.DrawText(LcdFont.Default, row, "A menu item that is too long", style);
        }
    }
}
