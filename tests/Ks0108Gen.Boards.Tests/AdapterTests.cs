namespace Ks0108Gen.Boards.Tests;

/// <summary>The adapters, through System.Device.Gpio and the kernel's spidev and i2c-dev.</summary>
public class AdapterTests(VirtualMachine machine) : MachineTests(machine)
{
    [MachineTheory]
    [InlineData("595")]
    [InlineData("mcp23s17")]
    [InlineData("mcp23017")]
    public void AFrameArrivesAndAllocatesNothing(string adapter)
    {
        Load("");

        Assert.EndsWith("\n0 bytes allocated", Run($"probe noise {adapter}"), StringComparison.Ordinal);

        Panel(adapter).AssertShows(Expected.Noise);
    }

    [MachineTheory]
    [InlineData("mcp23s17")]
    [InlineData("mcp23017")]
    public void TheSelfTestReadsBackThroughAnExpander(string adapter)
    {
        Load("");

        Assert.Contains("found no fault", Run($"probe self-test {adapter}"), StringComparison.Ordinal);

        Panel(adapter).AssertShows(Expected.Card);
    }

    [MachineFact]
    public void SpiSettingsWithNoSelectAreRefused()
    {
        Load("");

        Assert.Matches("^ArgumentException: The SPI device has no chip select", Fail("probe logo 595-unselected"));
    }

    [MachineFact]
    public void AnAddressAtWhichNothingAnswersIsNamed()
    {
        Load("");

        Assert.Matches("^IOException: No MCP23017 answers at address 0x21", Fail("probe logo mcp23017-absent"));
    }
}
