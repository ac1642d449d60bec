using System.Device.Spi;

namespace Ks0108Gen.Gpio;

/// <summary>Two chained 74HC595, latched by the rise of the SPI select at the end of each transfer.</summary>
internal sealed class ShiftRegisterPort : Port
{
    private readonly SpiDevice _device;
    private readonly bool _shouldDispose;
    private readonly long _transferTime;
    private ushort _latched;

    public ShiftRegisterPort(SpiDevice device, bool shouldDispose, PinLayout pins, TimeProvider? time)
        : base(pins, time)
    {
        pins.RequireSixteenPins("two 74HC595");
        _transferTime = 2 * SpiSettings.ByteTime(device, "a 74HC595", maxFrequency: 25_000_000);
        _device = device;
        _shouldDispose = shouldDispose;
    }

    public override bool DataRidesWithEnable => true;

    public override void Open(uint levels) => Latch(Pins.ToPins(levels));

    public override long Set(uint levels, long notBefore)
    {
        ushort word = Pins.ToPins(levels);
        if (word != _latched)
        {
            // The outputs change only when the last bit has been shifted in.
            Clock.WaitUntil(notBefore - _transferTime);
            Latch(word);
        }

        return Now;
    }

    public override void LowerEnable(uint levels) => Latch(Pins.ToPins(levels));

    public override void Dispose()
    {
        if (_shouldDispose)
        {
            _device.Dispose();
        }
    }

    private void Latch(ushort word)
    {
        // The byte sent first travels through to the second register.
        _device.Write([(byte)(word >> 8), (byte)word]);
        _latched = word;
    }
}
