using System.Device.Gpio;
using System.Device.I2c;
using System.Device.Spi;

namespace Ks0108Gen.Gpio.Tests;

/// <summary>Stands between a bus and its device, and fails one chosen operation.</summary>
internal sealed class Outage
{
    private int _countdown = -1;
    private bool _takesEffect;

    public bool IsDeviceDisposed { get; set; }

    /// <summary>Fails an operation to come, before it does anything or after it has; an I²C write then gets half-way.</summary>
    public void Plan(int operationsBefore, bool takesEffect) =>
        (_countdown, _takesEffect) = (operationsBefore, takesEffect);

    public GpioController On(GpioController controller) => new(DriverOn(controller));

    public GpioDriver DriverOn(GpioController controller) => new Driver(controller, this);

    public I2cDevice On(I2cDevice device) => new I2c(device, this);

    public SpiDevice On(SpiDevice device) => new Spi(device, this);

    /// <summary>A device whose data input is not wired, and reads as this function says.</summary>
    public SpiDevice Deaf(SpiDevice device, Func<byte> floating) => new Spi(device, this) { Floating = floating };

    public Operation Begin()
    {
        bool fails = _countdown-- == 0;
        return fails && !_takesEffect ? throw new IOException("The operation failed.") : new Operation(fails);
    }

    public readonly record struct Operation(bool Fails)
    {
        public void End()
        {
            if (Fails)
            {
                throw new IOException("The operation failed late.");
            }
        }
    }

    private sealed class I2c(I2cDevice device, Outage outage) : I2cDevice
    {
        public override I2cConnectionSettings ConnectionSettings => device.ConnectionSettings;

        public override void Read(Span<byte> buffer) => WriteRead([], buffer);

        public override void Write(ReadOnlySpan<byte> buffer) => WriteRead(buffer, []);

        public override void WriteRead(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
            Operation operation = outage.Begin();
            device.WriteRead(
                operation.Fails && writeBuffer.Length > 3 ? writeBuffer[..(writeBuffer.Length / 2)] : writeBuffer,
                readBuffer
            );
            operation.End();
        }

        protected override void Dispose(bool disposing)
        {
            outage.IsDeviceDisposed = true;
            base.Dispose(disposing);
        }
    }

    private sealed class Spi(SpiDevice device, Outage outage) : SpiDevice
    {
        public override SpiConnectionSettings ConnectionSettings { get; } = device.ConnectionSettings;

        public Func<byte> Floating { get; init; }

        public override void Read(Span<byte> buffer) => throw new NotSupportedException();

        public override void Write(ReadOnlySpan<byte> buffer) => Transfer(buffer, stackalloc byte[buffer.Length]);

        public override void TransferFullDuplex(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
            Transfer(writeBuffer, readBuffer);
            if (Floating is not null)
            {
                readBuffer.Fill(Floating());
            }
        }

        private void Transfer(ReadOnlySpan<byte> writeBuffer, Span<byte> readBuffer)
        {
            Operation operation = outage.Begin();
            device.TransferFullDuplex(writeBuffer, readBuffer);
            operation.End();
        }

        protected override void Dispose(bool disposing)
        {
            outage.IsDeviceDisposed = true;
            base.Dispose(disposing);
        }
    }

    private sealed class Driver(GpioController controller, Outage outage) : GpioDriver
    {
        protected override int PinCount => controller.PinCount;

        protected override void OpenPin(int pinNumber) => controller.OpenPin(pinNumber);

        protected override void ClosePin(int pinNumber) => controller.ClosePin(pinNumber);

        protected override PinMode GetPinMode(int pinNumber) => controller.GetPinMode(pinNumber);

        protected override bool IsPinModeSupported(int pinNumber, PinMode mode) =>
            controller.IsPinModeSupported(pinNumber, mode);

        protected override void SetPinMode(int pinNumber, PinMode mode) => SetPinMode(pinNumber, mode, PinValue.Low);

        protected override void SetPinMode(int pinNumber, PinMode mode, PinValue initialValue)
        {
            Operation operation = outage.Begin();
            if (mode == PinMode.Output)
            {
                controller.Write([new PinValuePair(pinNumber, initialValue)]);
            }

            controller.SetPinMode(pinNumber, mode);
            operation.End();
        }

        protected override PinValue Read(int pinNumber)
        {
            outage.Begin().End();
            return controller.Read(pinNumber);
        }

        protected override void Write(int pinNumber, PinValue value)
        {
            Operation operation = outage.Begin();
            controller.Write([new PinValuePair(pinNumber, value)]);
            operation.End();
        }

        protected override WaitForEventResult WaitForEvent(
            int pinNumber,
            PinEventTypes eventTypes,
            CancellationToken cancellationToken
        ) => throw new NotSupportedException();

        protected override void AddCallbackForPinValueChangedEvent(
            int pinNumber,
            PinEventTypes eventTypes,
            PinChangeEventHandler callback
        ) => throw new NotSupportedException();

        protected override void RemoveCallbackForPinValueChangedEvent(int pinNumber, PinChangeEventHandler callback) =>
            throw new NotSupportedException();

        protected override void Dispose(bool disposing)
        {
            outage.IsDeviceDisposed = true;
            base.Dispose(disposing);
        }
    }
}
