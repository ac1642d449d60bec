using System.Buffers;
using System.Text.Json;

namespace Ks0108Gen.Emulator;

/// <summary>
/// A copy of the glass, and the cycles of the recent frames. The program's thread writes it without allocating, and the
/// server's threads read it. Neither holds the lock for longer than a copy takes.
/// </summary>
internal sealed class LatestFrame
{
    private const int FramesKept = 64;

    private readonly object _lock = new();
    private readonly VirtualPanel _panel;

    // Rows from the top, eight dots a byte, with the leftmost dot in bit 0.
    private readonly byte[] _dots;
    private readonly Queue<long> _recentCycles = new(FramesKept);
    private long _cyclesBefore;
    private long _number;

    public LatestFrame(VirtualPanel panel)
    {
        _panel = panel;
        _dots = new byte[panel.Panel.Width * panel.Panel.Height / 8];
        _cyclesBefore = panel.Cycles;
        CopyDots();
    }

    /// <summary>The number of updates so far.</summary>
    public long Number => Interlocked.Read(ref _number);

    public void Update()
    {
        lock (_lock)
        {
            CopyDots();
            if (_recentCycles.Count == FramesKept)
            {
                _recentCycles.Dequeue();
            }

            _recentCycles.Enqueue(_panel.Cycles - _cyclesBefore);
            _cyclesBefore = _panel.Cycles;
            Interlocked.Increment(ref _number);
        }
    }

    public byte[] ToJson()
    {
        byte[] dots;
        long[] recentCycles;
        long number;
        lock (_lock)
        {
            dots = [.. _dots];
            recentCycles = [.. _recentCycles];
            number = _number;
        }

        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteNumber("number", number);
            json.WriteNumber("width", _panel.Panel.Width);
            json.WriteNumber("height", _panel.Panel.Height);
            json.WriteBase64String("dots", dots);
            WriteCosts(json, recentCycles);
            json.WriteEndObject();
        }

        return buffer.WrittenSpan.ToArray();
    }

    private static void WriteTime(Utf8JsonWriter json, string name, FrameTime time)
    {
        json.WriteStartObject(name);
        json.WriteNumber("least", time.Least);
        json.WriteNumber("most", time.Most);
        json.WriteEndObject();
    }

    private void WriteCosts(Utf8JsonWriter json, long[] recentCycles)
    {
        json.WriteStartArray("costs");
        foreach (long cycles in recentCycles)
        {
            json.WriteStartObject();
            json.WriteNumber("cycles", cycles);
            WriteTime(json, "gpio", FrameTime.OnGpio(cycles, _panel.Panel.ChipCount));
            WriteTime(json, "i2c", FrameTime.OnI2c(cycles));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void CopyDots()
    {
        Array.Clear(_dots);
        int width = _panel.Panel.Width;
        for (int y = 0; y < _panel.Panel.Height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                if (_panel.GetPixel(x, y))
                {
                    int dot = (y * width) + x;
                    _dots[dot / 8] |= (byte)(1 << (dot % 8));
                }
            }
        }
    }
}
