using Ks0108Gen.Gpio;

namespace Ks0108Gen.Tool.Tests;

public class DoctorTests : ToolTests
{
    [Theory]
    [InlineData("--module tm12864d-1", "found no fault")]
    [InlineData("--adapter mcp23017", "found no fault")]
    [InlineData("--adapter MCP23S17 --address 0x23 --module PGM12864A", "found no fault")]
    [InlineData("--adapter shift-registers", "cannot read")]
    [InlineData("--read false", "cannot read")]
    public void ASoundModuleShowsTheCard(string options, string words)
    {
        Assert.Contains(
            words,
            Run(["doctor", "--emulator", "--out", "~/card.pbm", .. options.Split(' ')]).Succeeded(),
            StringComparison.Ordinal
        );
        Assert.Equal(Card(128).ToString(), Saved("card.pbm"));
    }

    [Fact]
    public void AnyPanelSelectsAndPinsCanBeGiven()
    {
        Run(
                "doctor",
                "--emulator",
                "--panel",
                "192x64",
                "--select",
                "00 01 10",
                "--pins",
                "DB=0,1,2,3,4,5,6,7 RS=8 E=9 CS=10,11",
                "--out",
                "~/card.pbm"
            )
            .Succeeded();
        Assert.Equal(Card(192).ToString(), Saved("card.pbm"));
    }

    [Theory]
    [InlineData("stuck-high:2", "DB2")]
    [InlineData("stuck-low:6", "DB6")]
    [InlineData("open:3", "DB3 (module pin 10)")]
    [InlineData("swapped:1,4", "DB4")]
    [InlineData("shorted:0,1", "DB1")]
    [InlineData("dead:2", "chip 2")]
    [InlineData("polarity", "active")]
    [InlineData("busy", "busy")]
    [InlineData("Reset", "reset")]
    public void AFaultIsNamedAndFailsTheRun(string fault, string words)
    {
        Command run = Run("doctor", "--fault", fault);
        Assert.Contains(words, run.Output, StringComparison.OrdinalIgnoreCase);
        Assert.Equal((1, ""), (run.ExitCode, run.Error));
    }

    [Fact]
    public void WhatReadingCannotFindShowsOnTheCard()
    {
        Screenshot card = Card(128);
        Run("doctor", "--fault", "swapped-halves", "--out", "~/card.pbm").Succeeded();
        Assert.Equal(new Screenshot(128, 64, (x, y) => card.GetPixel(x ^ 64, y)).ToString(), Saved("card.pbm"));
        Run("doctor", "--fault", "swapped-halves", "--swap", "--out", "~/card.pbm").Succeeded();
        Assert.Equal(card.ToString(), Saved("card.pbm"));
        Run("doctor", "--fault", "mirrored:1", "--out", "~/card.pbm").Succeeded();
        Assert.Equal(
            new Screenshot(128, 64, (x, y) => card.GetPixel(x < 64 ? 63 - x : x, y)).ToString(),
            Saved("card.pbm")
        );
    }

    [Theory]
    [InlineData("--read false", @"took 2\d\.\d ms\.\n$")]
    [InlineData("--adapter mcp23017 --read false", @"took 9\d\.\d ms\.\n$")]
    [InlineData(
        "--adapter mcp23017 --read false --clock 100000",
        @"took 3[78]\d\.\d ms\.\n.*dtparam=i2c_arm_baudrate=400000"
    )]
    public void TheTimeOfAFrameIsPrinted(string options, string end) =>
        Assert.Matches(end, Run(["doctor", "--emulator", .. options.Split(' ')]).Succeeded());

    [Fact]
    public void ReadingThroughAnOutputOnlyPinIsWarnedOfAndTheAdviceEndsTheWarning()
    {
        string[] command = ["doctor", "--emulator", "--adapter", "mcp23017", "--pins"];

        Command warned = Run([.. command, $"{PinLayout.Mcp23x17EnableFirst}"]);
        Command advised = Run([.. command, warned.Error.Split('"')[1]]);

        Assert.Matches("^warning: .*GPB7", warned.Error);
        Assert.Equal((0, 0, ""), (warned.ExitCode, advised.ExitCode, advised.Error));
    }

    private static Screenshot Card(int width)
    {
        var canvas = new Canvas(width, 64);
        TestCard.Draw(canvas);
        return new Screenshot(width, 64, canvas.GetPixel);
    }
}
