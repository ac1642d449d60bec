using System.Device.Gpio;

namespace Ks0108Gen.Emulator;

/// <summary>A board's own pins. As on real boards, several pins written in one call change one after another.</summary>
internal sealed class VirtualGpioDriver(Cable cable) : GpioDriver
{
    private readonly PinMode[] _modes = new PinMode[cable.PinCount];
    private ulong _levels;
    private ulong _driven;
    private ulong _pulledUp;

    protected override int PinCount => _modes.Length;

    protected override void OpenPin(int pinNumber) => Mask(pinNumber);

    // A closed pin keeps its mode and its level, as on a Raspberry Pi up to the 4.
    protected override void ClosePin(int pinNumber) => Mask(pinNumber);

    protected override bool IsPinModeSupported(int pinNumber, PinMode mode) =>
        mode is PinMode.Input or PinMode.InputPullUp or PinMode.Output;

    protected override PinMode GetPinMode(int pinNumber) => _modes[pinNumber];

    protected override void SetPinMode(int pinNumber, PinMode mode)
    {
        Assign(ref _driven, pinNumber, mode == PinMode.Output);
        Assign(ref _pulledUp, pinNumber, mode == PinMode.InputPullUp);
        _modes[pinNumber] = mode;
        Apply();
    }

    protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue)
    {
        Assign(ref _levels, pinNumber, (bool)initialValue);
        SetPinMode(pinNumber, mode);
    }

    protected override void Write(int pinNumber, PinValue value)
    {
        Assign(ref _levels, pinNumber, (bool)value);
        cable.PinWrites++;
        Apply();
    }

    protected override PinValue Read(int pinNumber)
    {
        cable.Clock.Operate();
        return cable.Sample(Mask(pinNumber)) != 0;
    }

    protected override WaitForEventResult WaitForEvent(
        int pinNumber,
        PinEventTypes eventTypes,
        CancellationToken cancellationToken
    ) => throw NoEvents();

    protected override void AddCallbackForPinValueChangedEvent(
        int pinNumber,
        PinEventTypes eventTypes,
        PinChangeEventHandler callback
    ) => throw NoEvents();

    protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
        throw NoEvents();

    private static NotSupportedException NoEvents() =>
        new("A KS0108 raises no events on its pins. Read its status instead.");

    private ulong Mask(int pinNumber)
    {
        if (pinNumber < 0 || pinNumber >= PinCount)
        {
            throw new ArgumentOutOfRangeException(
                nameof(pinNumber),
                pinNumber,
                $"The virtual board has pins 0 to {PinCount - 1}."
            );
        }

        return 1ul << pinNumber;
    }

    private void Assign(ref ulong pins, int pinNumber, bool isSet) =>
        pins = isSet ? pins | Mask(pinNumber) : pins & ~Mask(pinNumber);

    private void Apply()
    {
        cable.Clock.Operate();
        cable.Drive(_levels, _driven, _pulledUp);
    }
}
