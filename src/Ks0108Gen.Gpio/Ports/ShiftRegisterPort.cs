using System.Buffers.Binary;
using System.Device.Spi;

namespace Ks0108Gen.Gpio;

/// <summary>Two chained 74HC595, latched by the rise of the SPI select at the end of each transfer.</summary>
internal sealed class ShiftRegisterPort : AdapterPort
{
    private const int MaxFrequency = 25_000_000;
    private const int Registers = 2;
    private readonly SpiDevice _device;
    private readonly bool _shouldDispose;
    private readonly SerialClock _serialClock;
    private ushort _latched;

    public ShiftRegisterPort(SpiDevice device, bool shouldDispose, PinLayout pins, TimeProvider? time)
        : base(pins, time)
    {
        pins.RequireSixteenPins("two 74HC595");
        _serialClock = SpiSettings.Check(device, "a 74HC595", MaxFrequency);
        _device = device;
        _shouldDispose = shouldDispose;
    }

    public override bool DataRidesWithEnable => true;

    public override int ClockFrequency
    {
        get => _serialClock.Frequency;
        set => _serialClock.SetFrequency(value);
    }

    // Every transfer is two bytes, and so within any limit.
    public override int MaxTransfer { get; set; } = SpiSettings.DefaultTransfer;

    public override int LargestTransfer => SpiSettings.LargestTransfer;

    public override void Open(uint levels) => Latch(Pins.ToPins(levels));

    public override long Set(uint levels, long notBefore)
    {
        ushort word = Pins.ToPins(levels);
        if (word != _latched)
        {
            // The outputs change only when the last bit has been shifted in.
            Clock.WaitUntil(notBefore - (Registers * _serialClock.ByteTime));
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
        Span<byte> bytes = stackalloc byte[Registers];
        BinaryPrimitives.WriteUInt16BigEndian(bytes, word);
        _device.Write(bytes);
        _latched = word;
    }
}
