namespace Ks0108Gen;

/// <summary>A bus whose R/W line is wired. Reads name exactly one chip, and come after every earlier write.</summary>
public interface IReadableBus : IBus
{
    /// <summary>Reads a chip's status in one bus cycle.</summary>
    ChipStatus ReadStatus(Chips chip);

    /// <summary>Reads a chip's output register in one bus cycle. The first read after an address change is stale.</summary>
    byte ReadData(Chips chip);
}
