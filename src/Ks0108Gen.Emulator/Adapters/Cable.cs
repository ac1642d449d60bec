namespace Ks0108Gen.Emulator;

/// <summary>Joins a host's or an adapter's pins to the module, and counts and times the traffic. Masks have pin 0 in bit 0.</summary>
internal sealed class Cable(
    Connector connector,
    VirtualClock clock,
    WireMap wires,
    int clockFrequency,
    VirtualLink link
)
{
    /// <summary>The pins in one of an adapter's two ports.</summary>
    public const int PortWidth = 8;

    private const long NanosecondsPerSecond = 1_000_000_000;

    private ulong _levels;
    private ulong _driven;
    private ulong _pulledUp;

    public VirtualClock Clock => clock;

    public int PinCount => wires.PinCount;

    public int ClockFrequency => clockFrequency;

    public VirtualLink Link => link;

    public ulong WiredPins => wires.WiredPins;

    /// <summary>The pins that nothing drives or pulls up, and that reach no line of the module.</summary>
    public ulong FloatingPins => ~(_driven | _pulledUp | wires.WiredPins);

    public long PinWrites { get; set; }

    public long TransferredBytes { get; private set; }

    public long Transfers { get; private set; }

    public void Drive(ulong levels, ulong driven, ulong pulledUp)
    {
        if (levels == _levels && driven == _driven && pulledUp == _pulledUp)
        {
            return;
        }

        _levels = levels;
        _driven = driven;
        _pulledUp = pulledUp;
        connector.Drive(wires.ToLines(levels), wires.ToLines(driven), wires.ToLines(pulledUp));
    }

    public ulong Sample(ulong pins)
    {
        ulong ownLevels = (_levels & _driven) | (_pulledUp & ~_driven);
        ulong unwired = ownLevels & ~wires.WiredPins;
        ulong wired = wires.ToPins(connector.Sample(wires.ToLines(pins)));
        return (wired | unwired) & pins;
    }

    public byte SamplePort(int firstPin) => (byte)(Sample((ulong)byte.MaxValue << firstPin) >> firstPin);

    public void BeginTransfer(int length, int linuxLimit)
    {
        int limit = link.MaxTransfer ?? linuxLimit;
        if (length > limit)
        {
            throw new IOException(
                $"A transfer of {length} bytes is more than the {limit} that this bus allows. Split it, or lower LcdBus.MaxTransfer."
            );
        }

        Transfers++;
        clock.Operate();
    }

    public void ClockByte(int bits)
    {
        TransferredBytes++;
        clock.Advance(bits * NanosecondsPerSecond / clockFrequency);
    }
}
