using System.Text;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Benchmarks;

/// <summary>Each workload on our canvas and, as the baseline, in u8g2.</summary>
[GroupBenchmarksBy(BenchmarkLogicalGroupRule.ByCategory)]
public unsafe class DrawingBenchmarks
{
    private readonly Canvas _canvas = new(128, 64);
    private readonly U8g2 _u8g2 = U8g2.IsAvailable ? new U8g2() : null;
    private readonly byte[] _noise = Noise.Bytes(1024);
    private readonly string[] _rows =
    [
        .. Enumerable
            .Range(0, 8)
            .Select(row => string.Concat(Enumerable.Range(row * 21, 21).Select(i => (char)(32 + (i % 95))))),
    ];
    private byte[][] _cRows;
    private byte[] _font;

    /// <summary>The text is in X11's 5x8 if the corpus is at hand, as u8g2's is; otherwise in the built-in font.</summary>
    [GlobalSetup]
    public void SetUp()
    {
        _cRows = [.. _rows.Select(row => Encoding.ASCII.GetBytes(row + '\0'))];
        if (Environment.GetEnvironmentVariable("KS0108_CORPUS") is { Length: > 0 } corpus)
        {
            _font = FontTable
                .Build(AssetFile.Read(Path.Combine(corpus, "fonts/bitmap/5x8.bdf"), "5x8.bdf"), new(), default)
                .Bytes;
        }
    }

    [Benchmark, BenchmarkCategory("Text")]
    public void Text()
    {
        LcdFont font = _font is null ? LcdFont.Default : new LcdFont(_font);
        for (int row = 0; row < 8; row++)
        {
            _canvas.DrawText(font, 0, row * 8, _rows[row]);
        }
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Text")]
    public void TextU8g2()
    {
        for (int row = 0; row < 8; row++)
        {
            fixed (byte* text = _cRows[row])
            {
                _u8g2.DrawStr(_u8g2.State, 0, (ushort)((row * 8) + 7), text);
            }
        }
    }

    [Benchmark, BenchmarkCategory("Screen")]
    public void Screen() => _canvas.Draw(new LcdBitmap(128, 64, _noise), 0, 0);

    [Benchmark(Baseline = true), BenchmarkCategory("Screen")]
    public void ScreenU8g2() => DrawXbm(0, 0, 128, 64);

    [Benchmark, BenchmarkCategory("Sprite")]
    public void Sprite() => _canvas.Draw(new LcdBitmap(32, 32, _noise.AsSpan(0, 128)), 48, 3);

    [Benchmark(Baseline = true), BenchmarkCategory("Sprite")]
    public void SpriteU8g2() => DrawXbm(48, 3, 32, 32);

    [Benchmark, BenchmarkCategory("Lines")]
    public void Lines()
    {
        for (int i = 0; i < 64; i++)
        {
            _canvas.DrawLine(0, i, 127, 63 - i);
        }
    }

    [Benchmark(Baseline = true), BenchmarkCategory("Lines")]
    public void LinesU8g2()
    {
        for (int i = 0; i < 64; i++)
        {
            _u8g2.DrawLine(_u8g2.State, 0, (ushort)i, 127, (ushort)(63 - i));
        }
    }

    [Benchmark, BenchmarkCategory("Box")]
    public void Box() => _canvas.FillRectangle(14, 7, 100, 50);

    [Benchmark(Baseline = true), BenchmarkCategory("Box")]
    public void BoxU8g2() => _u8g2.DrawBox(_u8g2.State, 14, 7, 100, 50);

    [Benchmark, BenchmarkCategory("Disc")]
    public void Disc() => _canvas.FillCircle(64, 32, 30);

    /// <summary>15 asks for all four quarters.</summary>
    [Benchmark(Baseline = true), BenchmarkCategory("Disc")]
    public void DiscU8g2() => _u8g2.DrawDisc(_u8g2.State, 64, 32, 30, 15);

    private void DrawXbm(ushort x, ushort y, ushort width, ushort height)
    {
        fixed (byte* bits = _noise)
        {
            _u8g2.DrawXbm(_u8g2.State, x, y, width, height, bits);
        }
    }
}
