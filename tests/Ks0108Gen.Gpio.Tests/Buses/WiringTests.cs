using System.Device.Spi;

namespace Ks0108Gen.Gpio.Tests;

public class WiringTests
{
    private static readonly int[] Data = [0, 1, 2, 3, 4, 5, 6, 7];

    public static TheoryData<string, Func<object>> Refusals =>
        new()
        {
            { "Pin 7 is used for both DB7 and E", () => new PinLayout(Data, 8, 7, [10, 11]) },
            { "Pin 10 is used for both RST and CS1", () => new PinLayout(Data, 8, 9, [10, 11], reset: 10) },
            { "has 4 data pins", () => new PinLayout(Data[..4], 8, 9, [10, 11]) },
            { "has 0 select pins", () => new PinLayout(Data, 8, 9, []) },
            { "RS is on pin -1", () => new PinLayout(Data, -1, 9, [10, 11]) },
            { "not a table of selects", () => ChipSelects.Encoded("00 1") },
            { "not a table of selects", () => ChipSelects.Encoded("") },
            { "the same code", () => ChipSelects.Encoded("01 01") },
            { "is not one chip", () => ChipSelects.Encoded("0 1").Swap(Chips.First, Chips.Third) },
            { "do not fit a 192×64 panel", () => new LcdModule(new Panel(192, 64), ChipSelects.Encoded("0 1")) },
            {
                "do not fit a 128×64 panel",
                () => LcdModule.Tm12864D1.With(selects: ChipSelects.ActiveLow.Swap(Chips.First, Chips.Third))
            },
            { "TM12864D-1, GDM12864HLCM, DG-12864-S2RB, MCG12864A1, PGM12864A", () => LcdModule.FromName("ST7920") },
            {
                "has 3 select pin(s), but the TM12864D-1 has 2",
                () => LcdBus.CreateGpio(LcdModule.Tm12864D1, Rig.Layout(3))
            },
            { "needs an R/W pin", () => LcdBus.CreateReadableGpio(LcdModule.Tm12864D1, PinLayout.RaspberryPi) },
            {
                "DB4 is on pin 16",
                () => LcdBus.CreateShiftRegisters(LcdModule.Tm12864D1, PinLayout.RaspberryPi, Spi(_ => { }))
            },
            {
                "20000000 Hz",
                () =>
                    LcdBus.CreateMcp23S17(
                        LcdModule.Tm12864D1,
                        Rig.Layout(2),
                        Spi(spi => spi.ClockFrequency = 20_000_000)
                    )
            },
            {
                "mode 0 or 3",
                () =>
                    LcdBus.CreateShiftRegisters(
                        LcdModule.Tm12864D1,
                        Rig.Layout(2),
                        Spi(spi => spi.Mode = SpiMode.Mode1)
                    )
            },
            {
                "0x20 to 0x27",
                () => LcdBus.CreateMcp23S17(LcdModule.Tm12864D1, Rig.Layout(2), Spi(_ => { }), address: 1)
            },
            {
                "BusyTime",
                () =>
                    new BusTiming { BusyTime = TimeSpan.FromSeconds(20) }
            },
            {
                "BusyTimeout",
                () =>
                    new BusTiming { BusyTimeout = Timeout.InfiniteTimeSpan }
            },
            {
                "HoldNanoseconds",
                () =>
                    new BusTiming { HoldNanoseconds = -1 }
            },
        };

    [Theory]
    [MemberData(nameof(Refusals))]
    public void AMistakeIsRefusedAtConstruction(string message, Func<object> construct) =>
        Assert.Contains(message, Assert.ThrowsAny<ArgumentException>(construct).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("tm12864d-1", "VDD VSS V0 DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 CS2 CS1 RST RW RS E VEE A K")]
    [InlineData(" dg12864 s2rb ", "VSS VDD V0 RS RW E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 CS1 CS2 RST VEE A K")]
    public void APresetIsFoundHoweverItsNameIsTyped(string name, string pinout) =>
        Assert.Equal(pinout.Split(' '), LcdModule.FromName(name).With(timing: new BusTiming()).Pinout);

    [Theory]
    [InlineData("DB=0,1,2,3,4,5,6,7 RS=8 E=9 CS=10,11,12 RW=13 BL=15")]
    [InlineData("  bl = 15; rw=13 rst=-1\r\ncs=10, 11, 12\te=9 rs=8 db=0,1,2,3,4,5,6,7 ")]
    public void ALayoutIsReadFromText(string text) =>
        Assert.Equal("DB=0,1,2,3,4,5,6,7 RS=8 E=9 CS=10,11,12 RW=13 BL=15", PinLayout.Parse(text).ToString());

    [Theory]
    [InlineData("", "DB is missing")]
    [InlineData("EN=3", "'EN=3' does not set one of")]
    [InlineData("RS=GPIO4", "'GPIO4' in RS is not a pin number")]
    [InlineData("E=1 E=2", "E is given twice")]
    [InlineData("DB=0,1,2,3,4,5,6,7 RS=8,12 E=9 CS=10,11", "RS has more than one pin")]
    [InlineData("DB=0,1,2,3,4,5,6,7 RS=9 E=9 CS=10,11", "Pin 9 is used for both RS and E")]
    public void AWrongLayoutTextIsExplained(string text, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<FormatException>(() => PinLayout.Parse(text)).Message,
            StringComparison.Ordinal
        );

    private static SpiDevice Spi(Action<SpiConnectionSettings> change)
    {
        SpiDevice device = new Outage().On(new VirtualModule().ConnectShiftRegisters(Rig.Layout(2).Wires));
        change(device.ConnectionSettings);
        return device;
    }
}
