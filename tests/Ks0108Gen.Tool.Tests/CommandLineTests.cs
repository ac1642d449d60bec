namespace Ks0108Gen.Tool.Tests;

public class CommandLineTests : ToolTests
{
    [Theory]
    [InlineData("", "doctor")]
    [InlineData("--help", "Exit codes")]
    [InlineData("preview --help", "--threshold <N>")]
    [InlineData("replay -h", "--select <high|low|CODES>")]
    [InlineData("doctor --help", "TM12864D-1")]
    public void HelpGoesToStandardOutput(string line, string words) =>
        Assert.Contains(
            words,
            Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Succeeded(),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("prevue a.png", "'prevue' is no command")]
    [InlineData("preview", "See 'ks0108 preview --help'")]
    [InlineData("preview a.png --colour", "'--colour'")]
    [InlineData("preview a.png --width wide", "whole number")]
    [InlineData("preview a.png --width", "--width")]
    [InlineData("preview a.png --dither 7", "floyd-steinberg")]
    [InlineData("preview a.png --out a.jpg", ".png or .pbm")]
    [InlineData("replay a --panel 100x64", "one to four chips")]
    [InlineData("replay a --select maybe", "high, low")]
    [InlineData("doctor", "--module")]
    [InlineData("doctor --module LCD1602", "MCG12864A1")]
    [InlineData("doctor --emulator --adapter mcp23017 --chip 4", "--chip names a GPIO chip")]
    [InlineData("doctor --emulator --clock 100000", "--clock is for")]
    [InlineData("doctor --emulator --adapter mcp23017 --clock 0", "in hertz")]
    [InlineData("doctor --emulator --adapter mcp23017 --clock 4000000", "1700000")]
    [InlineData("doctor --fault open:8", "stuck-high:LINE")]
    [InlineData("doctor --fault dead:3", "does not have")]
    [InlineData("doctor --emulator --adapter shift-registers --read", "cannot read")]
    public void AWrongCommandLineEndsWithTwo(string line, string words) => AssertFails(2, words, line.Split(' '));
}
