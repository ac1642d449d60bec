using System.Device.Gpio;

namespace Ks0108Gen.Gpio;

/// <summary>A pin of a <see cref="GpioController"/> for each line. Only the pins that change are written.</summary>
internal sealed class GpioPort(GpioController controller, bool shouldDispose, PinLayout pins, TimeProvider? time)
    : Port(pins, time)
{
    private readonly PinValuePair[] _pairs = new PinValuePair[Signals.Names.Count];
    private readonly List<int> _opened = [];
    private uint _levels;
    private uint _outputs = pins.Wired;
    private uint _unknown;
    private bool _takesSpans = true;

    public override void Open(uint levels)
    {
        // With E and R/W low first, no chip drives the data lines when they become outputs.
        OpenPins(Signals.Enable, levels);
        OpenPins(Signals.Read, levels);
        OpenPins(~(Signals.Enable | Signals.Read), levels);
        _levels = levels;
        try
        {
            Write(Signals.Enable, levels);
        }
        catch (NotSupportedException)
        {
            // The span overloads allocate nothing, but they bypass a controller that has no driver of its own.
            _takesSpans = false;
        }
    }

    public override long Set(uint levels, long notBefore)
    {
        uint changed = ((levels ^ _levels) | _unknown) & _outputs;
        if (changed != 0)
        {
            Clock.WaitUntil(notBefore);
            Write(changed, levels);
        }

        _levels = levels;
        _unknown &= ~changed;
        return Now;
    }

    public override void LowerEnable(uint levels)
    {
        Write(Signals.Enable, levels);
        _unknown = Pins.Wired;
        _outputs = Pins.Wired & ~Signals.Data;
    }

    public override void DriveData()
    {
        SetDataMode(PinMode.Output);
        _outputs |= Signals.Data;
        _unknown |= Signals.Data;
    }

    public override void ReleaseData(long notBefore)
    {
        Clock.WaitUntil(notBefore);
        _outputs &= ~Signals.Data;
        SetDataMode(PinMode.Input);
    }

    public override byte ReadData(long notBefore)
    {
        Span<PinValuePair> pairs = Pair(Signals.Data, 0);
        Clock.WaitUntil(notBefore);
        if (_takesSpans)
        {
            controller.Read(pairs);
        }

        int data = 0;
        for (int bit = 0; bit < Signals.DataLineCount; bit++)
        {
            PinValue level = _takesSpans ? pairs[bit].PinValue : controller.Read(pairs[bit].PinNumber);
            data |= (int)level << bit;
        }

        return (byte)data;
    }

    public override void Dispose()
    {
        if (shouldDispose)
        {
            controller.Dispose();
            return;
        }

        try
        {
            _opened.FindAll(controller.IsPinOpen).ForEach(controller.ClosePin);
        }
        catch (ObjectDisposedException)
        {
            // The controller's owner disposed of it first, which closed the pins.
        }
    }

    private void OpenPins(uint signals, uint levels)
    {
        foreach ((int pin, PinValue level) in Pair(signals & Pins.Wired, levels))
        {
            try
            {
                OpenPin(pin, level);
            }
            catch (Exception failure) when (failure is not (OutOfMemoryException or ObjectDisposedException))
            {
                string signal = Pins.Wires.First(wire => wire.Value == pin).Key;
                throw ControllerFailure.Explain(failure, signal, pin, isFirstPin: signals == Signals.Enable);
            }
        }
    }

    private void OpenPin(int pin, PinValue level)
    {
        if (controller.IsPinOpen(pin))
        {
            // The controller remembers a level written to an input, and starts the output at it.
            controller.Write(pin, level);
            controller.SetPinMode(pin, PinMode.Output);
        }
        else
        {
            _opened.Add(pin);
            controller.OpenPin(pin, PinMode.Output, level);
        }
    }

    private void SetDataMode(PinMode mode)
    {
        for (int bit = 0; bit < Signals.DataLineCount; bit++)
        {
            controller.SetPinMode(Pins.PinOf(1u << bit), mode);
        }
    }

    private void Write(uint signals, uint levels)
    {
        Span<PinValuePair> pairs = Pair(signals, levels);
        if (_takesSpans)
        {
            controller.Write(pairs);
            return;
        }

        foreach ((int pin, PinValue level) in pairs)
        {
            controller.Write(pin, level);
        }
    }

    private Span<PinValuePair> Pair(uint signals, uint levels)
    {
        int count = 0;
        for (uint rest = signals; rest != 0; rest = Signals.WithoutLowest(rest))
        {
            uint lowest = Signals.Lowest(rest);
            _pairs[count++] = new PinValuePair(Pins.PinOf(lowest), (levels & lowest) != 0);
        }

        return _pairs.AsSpan(0, count);
    }
}
