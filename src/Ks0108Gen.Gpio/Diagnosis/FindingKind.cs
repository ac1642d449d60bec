namespace Ks0108Gen.Gpio;

/// <summary>What a self-test can find.</summary>
public enum FindingKind
{
    /// <summary>A chip returns nothing of what is written to it.</summary>
    NoAnswer,

    /// <summary>A chip stays busy.</summary>
    StuckBusy,

    /// <summary>A chip stays in reset.</summary>
    StuckInReset,

    /// <summary>A data line always reads the same: it is shorted to a supply, or it is broken and has a pull resistor.</summary>
    StuckDataLine,

    /// <summary>A data line does not reach the module.</summary>
    OpenDataLine,

    /// <summary>Data lines touch each other.</summary>
    ShortedDataLines,

    /// <summary>Data lines reach the wrong pins of the module.</summary>
    SwappedDataLines,

    /// <summary>The module's selects work the other way up.</summary>
    WrongSelectPolarity,

    /// <summary>A chip takes what is written to another.</summary>
    SelectsOverlap,

    /// <summary>The wires pass at a slow pace, but bytes are lost or changed.</summary>
    Unreliable,
}
