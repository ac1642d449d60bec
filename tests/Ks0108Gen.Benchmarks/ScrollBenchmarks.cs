using BenchmarkDotNet.Attributes;
using Ks0108Gen.Tests;

namespace Ks0108Gen.Benchmarks;

/// <summary>What the search for a start line adds to a flush. Each frame is copied to the canvas, not drawn.</summary>
public class ScrollBenchmarks
{
    private const int Frames = 200;

    private readonly LcdDisplay _display = new(new IdleBus());
    private byte[][] _frames;
    private int _frame;

    /// <summary>Noise and other text have no good start line, so the search can give up on none early.</summary>
    [Params("noise", "other text", "log", "credits", "menu")]
    public string Screen { get; set; }

    [Params(false, true)]
    public bool FindScrolling { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        var screens = new RedrawnScreens(seed: 1);
        Action<Canvas, int> draw = Screen switch
        {
            "noise" => (canvas, frame) => canvas.CopyFrom(Noise.Bytes(canvas.ByteCount, seed: (uint)frame + 1)),
            "other text" => (canvas, frame) => screens.Log(canvas, frame * 9),
            _ => screens.Named(Screen),
        };
        _display.FindScrolling = FindScrolling;
        _frames = new byte[Frames][];
        for (int frame = 0; frame < Frames; frame++)
        {
            draw(_display.Canvas, frame);
            _frames[frame] = new byte[_display.Canvas.ByteCount];
            _display.Canvas.CopyTo(_frames[frame]);
        }
    }

    [Benchmark]
    public void Flush()
    {
        _frame = (_frame + 1) % Frames;
        _display.Canvas.CopyFrom(_frames[_frame]);
        _display.Flush();
    }
}
