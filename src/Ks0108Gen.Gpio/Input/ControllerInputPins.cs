using System.Device.Gpio;

namespace Ks0108Gen.Gpio;

/// <summary>Inputs on a <see cref="GpioController"/>.</summary>
internal sealed class ControllerInputPins : IInputPins
{
    private readonly GpioController _controller;
    private readonly bool _shouldDispose;
    private readonly List<int> _opened = [];

    public ControllerInputPins(GpioController controller, bool shouldDispose, int[] pins, PinMode mode)
    {
        _controller = controller;
        _shouldDispose = shouldDispose;
        try
        {
            Array.ForEach(pins, pin => Open(pin, mode));
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public uint Read()
    {
        uint levels = 0;
        for (int i = 0; i < _opened.Count; i++)
        {
            if (_controller.Read(_opened[i]) == PinValue.High)
            {
                levels |= 1u << i;
            }
        }

        return levels;
    }

    public void Dispose()
    {
        if (_shouldDispose)
        {
            _controller.Dispose();
            return;
        }

        try
        {
            _opened.FindAll(_controller.IsPinOpen).ForEach(_controller.ClosePin);
        }
        catch (ObjectDisposedException)
        {
            // The controller's owner disposed of it first, which closed the pins.
        }
    }

    private void Open(int pin, PinMode mode)
    {
        if (_controller.IsPinOpen(pin))
        {
            throw new ArgumentException(
                $"Pin {pin} is open already, perhaps for the panel. Give the key another pin, or close this one first."
            );
        }

        _controller.OpenPin(pin);
        _opened.Add(pin);

        // Where the controller has no resistors of its own, the board must have them.
        _controller.SetPinMode(pin, _controller.IsPinModeSupported(pin, mode) ? mode : PinMode.Input);
    }
}
