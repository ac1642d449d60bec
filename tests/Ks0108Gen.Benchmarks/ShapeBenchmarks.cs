using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;

namespace Ks0108Gen.Benchmarks;

/// <summary>Arcs and polygons on our canvas and, as the baseline, in u8g2.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public unsafe class ShapeBenchmarks
{
    private static readonly (int X, int Y)[] HexagonCorners =
    [
        (14, 32),
        (39, 2),
        (89, 2),
        (114, 32),
        (89, 61),
        (39, 61),
    ];
    private static readonly (int X, int Y)[] PentagonCorners = [(64, 2), (94, 24), (83, 60), (45, 60), (34, 24)];

    private readonly Canvas _canvas = new(128, 64);
    private readonly U8g2 _u8g2 = U8g2.IsAvailable ? new U8g2() : null;

    /// <summary>A gauge's scale: three quarters of a turn, open at the bottom.</summary>
    [Benchmark, BenchmarkCategory("Arc")]
    public void Arc() => _canvas.DrawArc(64, 32, radius: 30, startAngle: 135, sweepAngle: 270);

    [Benchmark(Baseline = true), BenchmarkCategory("Arc")]
    public void ArcU8g2() => DrawScaleInU8g2(radius: 30);

    [Benchmark, BenchmarkCategory("ThickArc")]
    public void ThickArc() => _canvas.DrawArc(64, 32, radius: 30, startAngle: 135, sweepAngle: 270, thickness: 6);

    /// <summary>u8g2's arcs have no thickness, but those of neighbouring radii leave no gap.</summary>
    [Benchmark(Baseline = true), BenchmarkCategory("ThickArc")]
    public void ThickArcU8g2()
    {
        for (ushort radius = 25; radius <= 30; radius++)
        {
            DrawScaleInU8g2(radius);
        }
    }

    [Benchmark, BenchmarkCategory("Hexagon")]
    public void Hexagon() => _canvas.FillPolygon(HexagonCorners);

    [GlobalSetup(Target = nameof(HexagonU8g2))]
    public void SetUpHexagon() => _u8g2.SetPolygon(HexagonCorners);

    [Benchmark(Baseline = true), BenchmarkCategory("Hexagon")]
    public void HexagonU8g2() => _u8g2.DrawPolygon(_u8g2.State);

    [Benchmark, BenchmarkCategory("Pentagon")]
    public void Pentagon() => _canvas.FillPolygon(PentagonCorners);

    [GlobalSetup(Target = nameof(PentagonU8g2))]
    public void SetUpPentagon() => _u8g2.SetPolygon(PentagonCorners);

    [Benchmark(Baseline = true), BenchmarkCategory("Pentagon")]
    public void PentagonU8g2() => _u8g2.DrawPolygon(_u8g2.State);

    private void DrawScaleInU8g2(ushort radius) => _u8g2.DrawArc(_u8g2.State, 64, 32, radius, 224, 160);
}
