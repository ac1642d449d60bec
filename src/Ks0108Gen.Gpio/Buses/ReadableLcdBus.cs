namespace Ks0108Gen.Gpio;

/// <summary>
/// A bus that also reads. The module then drives the data lines at 5 V, which destroys a 3.3 V host's pins
/// unless a level shifter or a 5 V expander stands between them.
/// </summary>
public sealed class ReadableLcdBus : LcdBus, IReadableBus
{
    internal ReadableLcdBus(LcdModule module, Port port)
        : base(module, port) { }

    /// <summary>
    /// Whether each cycle waits for the chip's busy flag instead of <see cref="BusTiming.BusyTime"/>. On at first over GPIO;
    /// off over an expander, where a poll takes longer than the wait.
    /// </summary>
    public bool PollBusyFlag
    {
        get => Driver.PollsBusyFlag;
        set => Driver.PollsBusyFlag = value;
    }

    /// <inheritdoc/>
    public ChipStatus ReadStatus(Chips chip) => new(Read(chip, isData: false));

    /// <inheritdoc/>
    public byte ReadData(Chips chip) => Read(chip, isData: true);

    private byte Read(Chips chip, bool isData)
    {
        RequireChips(chip, several: false);
        BeginAfterQueue();
        byte value = isData ? Driver.ReadData(chip) : Driver.ReadStatus(chip).Value;
        End();
        return value;
    }
}
