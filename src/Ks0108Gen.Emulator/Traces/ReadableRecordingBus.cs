namespace Ks0108Gen.Emulator;

/// <summary>A <see cref="RecordingBus"/> that also passes reads on. Data reads are recorded; a trace has no line for a status read.</summary>
public sealed class ReadableRecordingBus : RecordingBus, IReadableBus
{
    private readonly IReadableBus _bus;

    /// <inheritdoc cref="RecordingBus(IBus, TextWriter, Panel?, VirtualSelects?)"/>
    public ReadableRecordingBus(IReadableBus bus, TextWriter trace, Panel? panel = null, VirtualSelects? selects = null)
        : base(bus, trace, panel, selects) => _bus = bus;

    /// <inheritdoc/>
    public ChipStatus ReadStatus(Chips chip) => _bus.ReadStatus(chip);

    /// <inheritdoc/>
    public byte ReadData(Chips chip)
    {
        string levels = LevelsFor(chip);
        byte value = _bus.ReadData(chip);
        Record(levels, TraceCycle.Read, [value]);
        return value;
    }
}
