using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Ks0108Gen.Ui.Tests;

/// <summary>A program that runs while the test talks to it. Disposing ends it.</summary>
internal sealed class RunningProgram(string program, params string[] arguments) : IDisposable
{
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(3));
    private readonly Process _process = Process.Start(
        new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment = { ["TERM"] = "xterm", ["SHELL"] = "/bin/sh" },
        }
    );

    public void Type(string text) => _process.StandardInput.Write(text);

    /// <summary>Reads the output up to a line with a pattern.</summary>
    public async Task<string> ReadUntil(string pattern)
    {
        while (true)
        {
            string line = await _process.StandardOutput.ReadLineAsync(_patience.Token);
            Assert.NotNull(line);
            Match match = Regex.Match(line, pattern);
            if (match.Success)
            {
                return match.Value;
            }
        }
    }

    /// <summary>Throws the rest of the output away, so that the program never waits for a reader.</summary>
    public void IgnoreOutput() => _ = _process.StandardOutput.BaseStream.CopyToAsync(Stream.Null);

    public async Task WaitUntil(Func<bool> condition)
    {
        while (!condition())
        {
            await Task.Delay(20, _patience.Token);
        }
    }

    public async Task<int> WaitForExit()
    {
        await _process.WaitForExitAsync(_patience.Token);
        return _process.ExitCode;
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
        _patience.Dispose();
    }
}
