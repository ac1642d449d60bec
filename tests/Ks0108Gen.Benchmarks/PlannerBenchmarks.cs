using BenchmarkDotNet.Attributes;

namespace Ks0108Gen.Benchmarks;

/// <summary>Flush to a bus that does nothing. The time includes the drawing that changes the frame.</summary>
public class PlannerBenchmarks
{
    private readonly LcdDisplay _display = new(new IdleBus());
    private readonly byte[][] _noise = [Noise.Bytes(1024), Noise.Bytes(1024, seed: 2)];
    private readonly string[] _texts =
    [
        .. Enumerable
            .Range(0, 2)
            .Select(frame => string.Concat(Enumerable.Range(frame, 168).Select(i => (char)(32 + (i % 95))))),
    ];
    private int _frame;

    [Benchmark]
    public void Unchanged() => _display.Flush();

    [Benchmark]
    public void OnePixel()
    {
        _display.Canvas.SetPixel(70, 20, (_frame ^= 1) == 0);
        _display.Flush();
    }

    [Benchmark]
    public void FullFrame()
    {
        _display.Canvas.Draw(new LcdBitmap(128, 64, _noise[_frame ^= 1]), 0, 0);
        _display.Flush();
    }

    /// <summary>Many short runs, which is the planner's hardest work.</summary>
    [Benchmark]
    public void FullText()
    {
        _display.Canvas.Clear();
        _frame ^= 1;
        for (int row = 0; row < 8; row++)
        {
            _display.Canvas.DrawText(LcdFont.Default, 0, row * 8, _texts[_frame].AsSpan(row * 21, 21));
        }

        _display.Flush();
    }
}
