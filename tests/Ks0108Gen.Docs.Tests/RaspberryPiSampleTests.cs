namespace Ks0108Gen.Docs.Tests;

/// <summary>Only runs that end before any pin is opened, so that they are safe on a real board too.</summary>
public class RaspberryPiSampleTests
{
    [Theory]
    [InlineData("--emulator --seconds 0", "█")]
    [InlineData("--emulator --self-test", "found no fault")]
    public void ItRunsOnTheEmulator(string options, string words) =>
        Assert.Contains(
            words,
            Samples.Run("RaspberryPi", Path.GetTempPath(), options.Split(' ')).Succeeded(),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("--module", "LCD1602", "TM12864D-1")]
    [InlineData("--pins", "DB=1,2,3,4,5,6,7,8 RS=9 E=9 CS=10,11", "9")]
    [InlineData("--chip", "no-such-chip", "GPIO")]
    public void AWrongOptionIsExplainedWithoutAStackTrace(string option, string value, string words)
    {
        Command run = Samples.Run("RaspberryPi", Path.GetTempPath(), option, value);
        Assert.Equal(1, run.ExitCode);
        Assert.Matches($"^[^\n]*{words}[^\n]*\nSee docs/wiring.md[^\n]*\n$", run.Error);
    }
}
