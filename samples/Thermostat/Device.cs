using Ks0108Gen;
using Ks0108Gen.Emulator;
using Ks0108Gen.Gpio;

namespace Thermostat;

/// <summary>A panel and its keys. This is all that differs between the browser, the terminal and a Raspberry Pi.</summary>
internal sealed record Device(IBus Bus, ILcdKeySource Keys) : IDisposable
{
    public static Device InTerminal()
    {
        var panel = new VirtualPanel();
        Console.WriteLine("Up and Down move, Right or Enter selects, Left goes back, and Ctrl+C ends.");
        return new Device(panel, new TerminalView(panel));
    }

    public static Device InBrowser(int port)
    {
        var panel = new VirtualPanel();
        var view = new BrowserView(panel, port);
        Console.WriteLine($"Open {view.Url} in a browser. Ctrl+C ends.");
        return new Device(panel, view);
    }

    public static Device OnRaspberryPi(string module)
    {
        LcdBus bus = LcdBus.CreateGpio(LcdModule.FromName(module), PinLayout.RaspberryPi);
        try
        {
            return new Device(
                bus,
                new GpioKeys(
                    new KeyLayout
                    {
                        KnobA = 24,
                        KnobB = 25,
                        Select = 26,
                    }
                )
            );
        }
        catch
        {
            bus.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        (Keys as IDisposable)?.Dispose();
        (Bus as IDisposable)?.Dispose();
    }
}
