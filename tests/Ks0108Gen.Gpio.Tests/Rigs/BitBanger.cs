using System.Device.Gpio;
using System.Globalization;

namespace Ks0108Gen.Gpio.Tests;

/// <summary>
/// Drives a virtual module by hand. In a script, "E=1" sets a line, "DB=3F" the data lines and "DB=in" releases them;
/// "read" samples them, and a number waits that many nanoseconds.
/// </summary>
internal sealed class BitBanger : IDisposable
{
    private readonly Dictionary<string, int> _wires = Wires.InPinOrder(
        "DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7 RS RW E CS1 CS2 RST"
    );
    private readonly GpioController _controller;

    public BitBanger(VirtualModule module = null)
    {
        Module = module ?? new VirtualModule();
        _controller = Module.ConnectGpio(_wires);
        foreach ((string name, int pin) in _wires)
        {
            _controller.OpenPin(pin, PinMode.Output, name == "RST");
        }
    }

    public VirtualModule Module { get; }

    public List<int> Reads { get; } = [];

    public BitBanger Run(string script)
    {
        foreach (string step in script.Split(' '))
        {
            switch (step.Split('='))
            {
                case ["read"]:
                    Reads.Add(Enumerable.Range(0, 8).Sum(pin => (int)_controller.Read(pin) << pin));
                    break;
                case [var wait]:
                    Module.Clock.Advance(long.Parse(wait, CultureInfo.InvariantCulture));
                    break;
                case ["DB", var value]:
                    SetData(value == "in" ? null : Convert.ToInt32(value, 16));
                    break;
                case [var line, var level]:
                    _controller.Write(_wires[line], level == "1");
                    break;
            }
        }

        return this;
    }

    public void Dispose() => _controller.Dispose();

    private void SetData(int? value)
    {
        for (int pin = 0; pin < 8; pin++)
        {
            if (value is int data)
            {
                _controller.Write(pin, (data >> pin) & 1);
            }

            _controller.SetPinMode(pin, value is null ? PinMode.Input : PinMode.Output);
        }
    }
}
