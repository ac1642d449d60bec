using System.Device.Gpio;
using System.Device.I2c;
using Iot.Device.Pcx857x;

namespace Ks0108Gen.Gpio.Tests;

/// <summary>A bus wired to a virtual module.</summary>
internal sealed class Rig : IDisposable
{
    public Rig(
        Link link,
        LcdModule described = null,
        VirtualModule module = null,
        PinLayout pins = null,
        Outage outage = null
    )
    {
        described ??= LcdModule.Mcg12864A1;
        pins ??= Layout(2);
        outage ??= new Outage();
        Module = module ?? new VirtualModule(described.Panel);
        IReadOnlyDictionary<string, int> wires = pins.Wires;
        VirtualClock clock = Module.Clock;
        Bus = link switch
        {
            Link.Gpio => LcdBus.CreateGpio(described, pins, outage.On(Module.ConnectGpio(wires)), clock: clock),
            Link.ReadableGpio => LcdBus.CreateReadableGpio(
                described,
                pins,
                outage.On(Module.ConnectGpio(wires)),
                clock: clock
            ),
            Link.CharacterDevice => FakeKernel.Pi5(Module, pins, outage).OpenBus(described, pins),
            Link.ReadableCharacterDevice => FakeKernel.Pi5(Module, pins, outage).OpenReadableBus(described, pins),
            Link.Mcp23017 => LcdBus.CreateMcp23017(
                described,
                pins,
                outage.On(Module.ConnectMcp23017(wires)),
                clock: clock
            ),
            Link.ReadableMcp23017 => LcdBus.CreateReadableMcp23017(
                described,
                pins,
                outage.On(Module.ConnectMcp23017(wires)),
                clock: clock
            ),
            Link.Mcp23S17 => LcdBus.CreateMcp23S17(
                described,
                pins,
                outage.On(Module.ConnectMcp23S17(wires)),
                clock: clock
            ),
            Link.ReadableMcp23S17 => LcdBus.CreateReadableMcp23S17(
                described,
                pins,
                outage.On(Module.ConnectMcp23S17(wires)),
                clock: clock
            ),
            Link.ShiftRegisters => LcdBus.CreateShiftRegisters(
                described,
                pins,
                outage.On(Module.ConnectShiftRegisters(wires)),
                clock: clock
            ),
            Link.Pcf8575 => LcdBus.CreateGpio(
                described,
                pins,
                Expander(outage.On(Module.ConnectPcf8575(wires))),
                clock: clock
            ),
            _ => LcdBus.CreateReadableGpio(
                described,
                pins,
                Expander(outage.On(Module.ConnectPcf8575(wires))),
                clock: clock
            ),
        };
        Display = new Display(Bus, Bus.Panel);
    }

    public static TheoryData<Link> Links => [.. Enum.GetValues<Link>()];

    public static TheoryData<Link> ReadableLinks =>
        [
            Link.ReadableGpio,
            Link.ReadableCharacterDevice,
            Link.ReadableMcp23017,
            Link.ReadableMcp23S17,
            Link.ReadablePcf8575,
        ];

    public VirtualModule Module { get; }

    public LcdBus Bus { get; }

    public Display Display { get; }

    /// <summary>Sixteen pins that every link has. Four selects leave none for the reset line.</summary>
    public static PinLayout Layout(int selects) =>
        new(
            [8, 9, 10, 11, 12, 13, 14, 15],
            registerSelect: 7,
            enable: 5,
            [.. Enumerable.Range(0, selects)],
            readWrite: 6,
            reset: selects < 4 ? 4 : -1,
            backlight: selects < 4 ? 3 : -1
        );

    public static Screenshot PictureOf(Canvas canvas) => new(canvas.Width, canvas.Height, canvas.GetPixel);

    /// <summary>Fills the canvas with the low bytes of xorshift32, page by page.</summary>
    public static void DrawNoise(Canvas canvas, uint seed = 1)
    {
        for (int index = 0; index < canvas.Width * canvas.Height / 8; index++)
        {
            seed ^= seed << 13;
            seed ^= seed >> 17;
            seed ^= seed << 5;
            for (int bit = 0; bit < 8; bit++)
            {
                canvas.SetPixel(index % canvas.Width, (index / canvas.Width * 8) + bit, ((seed >> bit) & 1) != 0);
            }
        }
    }

    /// <summary>Draws noise through a bus that no rig made, looks at the glass, and disposes of the bus.</summary>
    public static void AssertDrawsNoise(VirtualModule module, LcdBus bus, uint seed = 1)
    {
        using (bus)
        {
            var display = new LcdDisplay(bus);
            DrawNoise(display.Canvas, seed);
            display.Flush();
            module.AssertNoViolations();
            module.Glass.Capture().AssertMatches(PictureOf(display.Canvas));
        }
    }

    public void ShowNoise(uint seed = 1)
    {
        DrawNoise(Display.Canvas, seed);
        Display.Flush();
    }

    /// <summary>How much a count grows over a frame of noise on a blank panel.</summary>
    public long CostOfNoise(Func<VirtualModule, long> count)
    {
        Display.Initialize();
        long before = count(Module);
        ShowNoise();
        AssertShowsCanvas();
        return count(Module) - before;
    }

    /// <summary>Sends a blank frame, noise, a few scattered bytes and a scroll, and looks at the glass after each.</summary>
    public void AssertDraws()
    {
        Display.Initialize();
        AssertShowsCanvas();
        ShowNoise();
        AssertShowsCanvas();
        Display.Canvas.DrawLine(0, 0, Display.Canvas.Width - 1, Display.Canvas.Height - 1);
        Display.Scroll(5);
        Display.Flush();
        AssertShowsCanvas();
    }

    public void AssertShowsCanvas()
    {
        Module.AssertNoViolations();
        Module.Glass.Capture().AssertMatches(PictureOf(Display.Canvas));
    }

    public void Dispose() => Bus.Dispose();

    private static GpioController Expander(I2cDevice device) => new(new Pcf8575(device));
}
