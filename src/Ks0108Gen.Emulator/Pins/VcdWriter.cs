using System.Globalization;

namespace Ks0108Gen.Emulator;

/// <summary>Writes a value change dump. Each data line is a wire of its own, which is what a logic analyser's decoders take.</summary>
internal sealed class VcdWriter : IDisposable
{
    private readonly TextWriter _output;
    private readonly VirtualClock _clock;
    private readonly int[] _lines;
    private readonly char[] _values = new char[Lines.Names.Length];
    private long _time = -1;
    private bool _hasEnded;

    public VcdWriter(TextWriter output, VirtualClock clock, int lines)
    {
        _output = output;
        _clock = clock;
        _lines = [.. Enumerable.Range(0, Lines.Names.Length).Where(line => (lines & (1 << line)) != 0)];
        output.Write("$timescale 1 ns $end\n$scope module ks0108 $end\n");
        foreach (int line in _lines)
        {
            output.Write($"$var wire 1 {Identifier(line)} {Lines.Names[line]} $end\n");
        }

        output.Write("$upscope $end\n$enddefinitions $end\n");
    }

    public bool IsRecording => !_hasEnded;

    public void Write(int levels, int floating)
    {
        foreach (int line in _lines)
        {
            int mask = 1 << line;
            char level = (levels & mask) != 0 ? '1' : '0';
            char value = (floating & mask) != 0 ? 'z' : level;
            if (IsRecording && value != _values[line])
            {
                Stamp(_clock.Nanoseconds);
                _values[line] = value;
                _output.Write([value, Identifier(line), '\n']);
            }
        }
    }

    public void Dispose()
    {
        if (IsRecording)
        {
            // Viewers draw a level only up to the last time in the file.
            Stamp(_clock.Nanoseconds + 1);
            _output.Flush();
            _hasEnded = true;
        }
    }

    private static char Identifier(int line) => (char)('A' + line);

    private void Stamp(long time)
    {
        if (time != _time)
        {
            _time = time;
            _output.Write(string.Create(CultureInfo.InvariantCulture, $"#{time}\n"));
        }
    }
}
