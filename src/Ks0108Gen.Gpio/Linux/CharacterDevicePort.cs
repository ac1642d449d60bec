namespace Ks0108Gen.Gpio;

/// <summary>
/// The lines of a Linux GPIO chip, any number of which change in one system call. They may change in any order within it,
/// so only data ever moves in the call that raises E, and nothing in the call that lowers it.
/// </summary>
internal sealed class CharacterDevicePort(IKernel kernel, GpioChip chip, PinLayout pins, TimeProvider? time)
    : Port(pins, time)
{
    private readonly LineOrder _order = new(pins);
    private IDeviceFile? _lines;

    // The levels last asked for. After a failed call, the lines in _unknown may not have them.
    private uint _levels;
    private uint _unknown;
    private uint _outputs = pins.Wired;

    public override GpioChip Chip => chip;

    public override bool DataRidesWithEnable => true;

    public override void Open(uint levels)
    {
        _levels = levels;
        _lines = new LineClaim(kernel, chip, Pins).Claim(_order, ConfigFor(Pins.Wired));
    }

    public override long Set(uint levels, long notBefore)
    {
        uint changed = ((levels ^ _levels) | _unknown) & _outputs;
        if (changed != 0)
        {
            Clock.WaitUntil(notBefore);
        }

        _levels = levels;
        Write(changed);
        return Now;
    }

    // If the call that raises E failed half-way, the fall of E must latch the whole byte and not a mixture of two.
    public override void Abandon() => Write(_unknown & _outputs & Signals.Data);

    public override void LowerEnable(uint levels)
    {
        _levels = levels;
        Write(Signals.Enable);
        _unknown = Pins.Wired;
        _outputs = Pins.Wired & ~Signals.Data;
    }

    public override void DriveData()
    {
        Configure(Pins.Wired);
        _outputs = Pins.Wired;
        _unknown = 0;
    }

    public override void ReleaseData(long notBefore)
    {
        Clock.WaitUntil(notBefore);
        _outputs = Pins.Wired & ~Signals.Data;
        Configure(_outputs);
    }

    public override byte ReadData(long notBefore)
    {
        var values = new GpioUapi.LineValues { Mask = _order.ToMask(Signals.Data) };
        Clock.WaitUntil(notBefore);
        Call(GpioUapi.GetValues, ref values, "read");
        return _order.DataFrom(values.Bits);
    }

    public override void Dispose() => _lines?.Dispose();

    private void Write(uint signals)
    {
        if (signals == 0)
        {
            return;
        }

        var values = new GpioUapi.LineValues { Bits = _order.ToMask(_levels), Mask = _order.ToMask(signals) };
        _unknown |= signals;
        Call(GpioUapi.SetValues, ref values, "set");
        _unknown &= ~signals;
    }

    private void Configure(uint outputs)
    {
        GpioUapi.LineConfig config = ConfigFor(outputs);
        Call(GpioUapi.SetConfig, ref config, "turn round");
    }

    // Every line is described, since an output that is given no level goes low.
    private GpioUapi.LineConfig ConfigFor(uint outputs)
    {
        var config = new GpioUapi.LineConfig { Flags = GpioUapi.OutputFlag };
        config.AttributeCount = 1;
        config.Attributes[0] = new GpioUapi.LineAttribute
        {
            Id = GpioUapi.OutputValuesAttribute,
            Value = _order.ToMask(_levels),
            Mask = _order.ToMask(outputs),
        };

        uint inputs = Pins.Wired & ~outputs;
        if (inputs != 0)
        {
            config.AttributeCount = 2;
            config.Attributes[1] = new GpioUapi.LineAttribute
            {
                Id = GpioUapi.FlagsAttribute,
                Value = GpioUapi.InputFlag,
                Mask = _order.ToMask(inputs),
            };
        }

        return config;
    }

    private void Call<T>(uint request, ref T argument, string action)
        where T : unmanaged
    {
        int error = _lines!.Control(request, ref argument);
        if (error == Errno.None)
        {
            return;
        }

        string fix =
            error == Errno.NoDevice
                ? "The chip has been removed. Create the bus again when it is back."
                : "The next flush repaints the panel. If it fails again, see 'sudo dmesg'.";
        throw new IOException($"Linux could not {action} the pins of {chip}: {Errno.Describe(error)}. {fix}");
    }
}
