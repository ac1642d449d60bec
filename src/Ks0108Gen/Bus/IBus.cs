namespace Ks0108Gen;

/// <summary>Carries bytes to a panel, one bus cycle a byte. The bus keeps to the chips' timing.</summary>
public interface IBus
{
    /// <summary>Whether several chips can be selected at once. If not, every write names one chip.</summary>
    bool CanBroadcast => true;

    /// <summary>The panel at the far end, if the bus knows it. A <see cref="Display"/> then needs no size, and refuses a wrong one.</summary>
    Panel? Panel => null;

    /// <summary>Writes bytes with RS low. Every chip named gets the same bytes.</summary>
    void WriteInstructions(Chips chips, ReadOnlySpan<byte> instructions);

    /// <summary>Writes bytes with RS high. Every chip named gets the same bytes.</summary>
    void WriteData(Chips chips, ReadOnlySpan<byte> data);

    /// <summary>Says that an update is complete. A bus that gathers cycles into transactions sends the rest now.</summary>
    void EndUpdate() { }
}
