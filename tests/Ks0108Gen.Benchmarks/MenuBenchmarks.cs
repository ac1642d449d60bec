using BenchmarkDotNet.Attributes;
using Ks0108Gen.Ui;

namespace Ks0108Gen.Benchmarks;

/// <summary>A frame of a menu, without its flush.</summary>
public class MenuBenchmarks
{
    private readonly string[] _labels = [.. Enumerable.Range(0, 10_000).Select(row => $"Row number {row}")];
    private readonly LcdKeyBuffer _keys = new();
    private readonly LcdUi _ui;
    private bool _goesDown;

    public MenuBenchmarks() => _ui = new LcdUi(new Canvas(128, 64), _keys);

    [Params(10, 10_000)]
    public int Rows { get; set; }

    [Benchmark]
    public void NoKey() => Frame();

    [Benchmark]
    public void OneKey()
    {
        _goesDown = !_goesDown;
        _keys.Turn(clockwise: _goesDown);
        Frame();
    }

    private void Frame()
    {
        while (_ui.NextPass())
        {
            LcdMenu menu = _ui.Menu("Title");
            for (int row = 0; row < Rows; row++)
            {
                menu.Action(_labels[row]);
            }
        }
    }
}
