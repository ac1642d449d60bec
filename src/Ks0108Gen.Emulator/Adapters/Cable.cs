namespace Ks0108Gen.Emulator;

/// <summary>Joins a host's or an adapter's pins to the module, and counts and times the traffic. Masks have pin 0 in bit 0.</summary>
internal sealed class Cable(Connector connector, VirtualClock clock, WireMap wires, int clockFrequency)
{
    private ulong _levels;
    private ulong _driven;
    private ulong _pulledUp;

    public VirtualClock Clock => clock;

    public int PinCount => wires.PinCount;

    public int ClockFrequency => clockFrequency;

    public long PinWrites { get; set; }

    public long TransferredBytes { get; private set; }

    public long Transfers { get; private set; }

    public void Drive(ulong levels, ulong driven, ulong pulledUp)
    {
        if ((levels, driven, pulledUp) != (_levels, _driven, _pulledUp))
        {
            (_levels, _driven, _pulledUp) = (levels, driven, pulledUp);
            connector.Drive(wires.ToLines(levels), wires.ToLines(driven), wires.ToLines(pulledUp));
        }
    }

    public ulong Sample(ulong pins)
    {
        ulong unwired = ((_levels & _driven) | (_pulledUp & ~_driven)) & ~wires.ToPins(-1);
        return (wires.ToPins(connector.Sample(wires.ToLines(pins))) | unwired) & pins;
    }

    public void BeginTransfer(int length, int limit)
    {
        if (length > limit)
        {
            throw new IOException(
                $"A transfer of {length} bytes is more than the {limit} that Linux allows on this bus. Split it."
            );
        }

        Transfers++;
        clock.Operate();
    }

    public void ClockByte(int bits)
    {
        TransferredBytes++;
        clock.Advance(bits * 1_000_000_000L / clockFrequency);
    }
}
