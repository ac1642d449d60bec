using System.Device.Gpio;
using Iot.Device.Gpio;

namespace Ks0108Gen.Gpio.Tests;

public class PictureTests
{
    public static IEnumerable<object[]> LinksPresetsAndHosts =>
        Every.Combination(
            Enum.GetValues<Link>(),
            LcdModule.Presets.Select(preset => preset.Name).ToArray(),
            Every.Truth
        );

    // The panel's size, then its selects: a polarity, or a table.
    public static IEnumerable<object[]> LinksAndWirings =>
        Every.Combination(
            (Link[])
                [
                    Link.Gpio,
                    Link.ReadableGpio,
                    Link.CharacterDevice,
                    Link.Mcp23017,
                    Link.ReadableMcp23S17,
                    Link.ShiftRegisters,
                ],
            (string[])
                [
                    "1x1:high",
                    "1x1:low",
                    "2x1:0 1",
                    "3x1:high",
                    "3x1:low",
                    "3x1:00 01 10",
                    "3x1:00 10 01",
                    "4x1:high",
                    "4x1:low",
                    "4x1:00 10 11 01",
                    "2x2:high",
                    "2x2:00 10 11 01",
                ]
        );

    public static TheoryData<Link, PinLayout, string> Layouts =>
        new()
        {
            {
                Link.ReadableMcp23017,
                PinLayout.Mcp23x17EnableFirst,
                "- - CS1 CS2 RST RS RW E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7"
            },
            {
                Link.Mcp23S17,
                PinLayout.Mcp23x17RegisterSelectFirst,
                "- BL RST CS2 CS1 E RW RS DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7"
            },
            {
                Link.ReadableMcp23017,
                PinLayout.Mcp23017Readable,
                "DB7 - CS1 CS2 RST RS RW E DB0 DB1 DB2 DB3 DB4 DB5 DB6 BL"
            },
            { Link.ShiftRegisters, PinLayout.ShiftRegisters, "- CS2 CS1 DB7 DB6 DB5 DB4 DB3 DB2 DB1 DB0 RS E" },
            { Link.Pcf8575, PinLayout.Pcf8575, "DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 RS RW E CS1 CS2 RST" },
            {
                Link.Gpio,
                PinLayout.RaspberryPi,
                "- - - - - DB0 DB1 - - - - - DB2 DB3 - - DB4 RS - DB5 DB6 DB7 CS1 CS2 - - - E"
            },
        };

    [Theory]
    [MemberData(nameof(LinksPresetsAndHosts))]
    public void EveryBusDrawsOnEveryPreset(Link link, string preset, bool isSlow)
    {
        VirtualClock clock = isSlow ? new(TimeSpan.FromMicroseconds(1), jitter: TimeSpan.FromMicroseconds(30)) : new();
        var module = new VirtualModule(
            null,
            preset is "TM12864D-1" or "GDM12864HLCM" ? VirtualSelects.ActiveLow : VirtualSelects.ActiveHigh,
            clock
        )
        {
            BusyTime = TimeSpan.FromMicroseconds(preset == "PGM12864A" ? 23 : 19),
            ResetRecovery = TimeSpan.FromMilliseconds(50),
        };
        using var rig = new Rig(link, LcdModule.FromName(preset), module);

        rig.AssertDraws();
    }

    [Theory]
    [MemberData(nameof(LinksAndWirings))]
    public void EveryWiringOfTheSelectsWorks(Link link, string wiring)
    {
        var panel = new Panel(64 * (wiring[0] - '0'), 64 * (wiring[2] - '0'));
        (ChipSelects selects, VirtualSelects decoder, int lines) = wiring[4..] switch
        {
            "high" => (ChipSelects.ActiveHigh, VirtualSelects.ActiveHigh, panel.ChipCount),
            "low" => (ChipSelects.ActiveLow, VirtualSelects.ActiveLow, panel.ChipCount),
            var codes => (ChipSelects.Encoded(codes), VirtualSelects.Encoded(codes), codes.Split(' ')[0].Length),
        };
        using var rig = new Rig(
            link,
            new LcdModule(panel, selects),
            new VirtualModule(panel, decoder),
            Rig.Layout(lines)
        );
        rig.Bus.AlternateChips = link is Link.Gpio or Link.ReadableMcp23S17;

        rig.AssertDraws();
    }

    [Theory]
    [MemberData(nameof(Layouts))]
    public void APresetLayoutIsTheUsualWiring(Link link, PinLayout pins, string wires)
    {
        using var rig = new Rig(link, pins: pins);

        Assert.Equal(Wires.InPinOrder(wires).OrderBy(wire => wire.Value), pins.Wires.OrderBy(wire => wire.Value));
        rig.AssertDraws();
    }

    [Theory]
    [MemberData(nameof(Rig.Links), MemberType = typeof(Rig))]
    public void AnyOrderOfThePinsWorks(Link link)
    {
        var random = new Random((int)link);
        for (int round = 0; round < 2; round++)
        {
            int[] pins = [.. Enumerable.Range(0, 16)];
            random.Shuffle(pins);
            using var rig = new Rig(
                link,
                pins: new PinLayout(pins[..8], pins[8], pins[9], pins[10..12], pins[12], pins[13])
            );

            rig.ShowNoise();

            rig.AssertShowsCanvas();
        }
    }

    [Theory]
    [MemberData(nameof(Rig.ReadableLinks), MemberType = typeof(Rig))]
    public void AReadableBusReadsThePictureBack(Link link)
    {
        using var rig = new Rig(link);
        rig.Bus.AlternateChips = true;
        var read = new Canvas(128, 64);

        rig.ShowNoise();
        rig.Display.ReadBack(read);

        Rig.PictureOf(read).AssertMatches(Rig.PictureOf(rig.Display.Canvas));
        rig.AssertShowsCanvas();
    }

    [Fact]
    public void SwappedAndMirroredHalvesAreFixedByDescribingThem()
    {
        var module = new VirtualModule(selects: VirtualSelects.ActiveLow);
        module.Inject(ModuleFault.SwappedHalves);
        module.Inject(ModuleFault.MirroredChips(Chips.Second));
        using var rig = new Rig(
            Link.Gpio,
            LcdModule.Tm12864D1.With(new Panel(128, 64, Chips.Second), ChipSelects.ActiveLow.Swap()),
            module
        );

        rig.AssertDraws();
    }

    [Fact]
    public void AControllerWithoutSpanWritesWorks()
    {
        var module = new VirtualModule();
        using GpioController board = module.ConnectGpio(Rig.Layout(2).Wires);
        var controller = new VirtualGpioController(Enumerable.Range(0, 16).Select(pin => board.OpenPin(pin)).ToList());
        using ReadableLcdBus bus = LcdBus.CreateReadableGpio(
            LcdModule.Mcg12864A1,
            Rig.Layout(2),
            controller,
            clock: module.Clock
        );
        var display = new Display(bus);

        Rig.DrawNoise(display.Canvas);
        display.Flush();

        module.Glass.Capture().AssertMatches(Rig.PictureOf(display.Canvas));
        module.AssertNoViolations();
    }
}
