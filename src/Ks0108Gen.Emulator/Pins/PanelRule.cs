namespace Ks0108Gen.Emulator;

/// <summary>A rule of the KS0108's bus that a <see cref="VirtualModule"/> checks.</summary>
public enum PanelRule
{
    /// <summary>E rises at most once in 1,000 ns.</summary>
    EnableCycle,

    /// <summary>E stays high for 450 ns.</summary>
    EnableHigh,

    /// <summary>E stays low for 450 ns.</summary>
    EnableLow,

    /// <summary>RS, R/W and the selects are set 140 ns before E rises.</summary>
    AddressSetup,

    /// <summary>RS, R/W and the selects are held until 10 ns after E falls.</summary>
    AddressHold,

    /// <summary>Written data is set 200 ns before E falls.</summary>
    DataSetup,

    /// <summary>Written data is held until 10 ns after E falls.</summary>
    DataHold,

    /// <summary>A read's data is sampled from 320 ns after E rises until it falls.</summary>
    ReadWindow,

    /// <summary>Only the status of a busy chip is read. Any other cycle is lost.</summary>
    Busy,

    /// <summary>The reset line stays low for 1 µs.</summary>
    ResetPulse,

    /// <summary>Only the status is read during a reset and the recovery from it. Any other cycle is lost.</summary>
    InReset,

    /// <summary>Only the host, or one chip, drives the data lines.</summary>
    Contention,

    /// <summary>The host drives every data line during a write.</summary>
    FloatingData,

    /// <summary>A byte written with RS low is an instruction of the KS0108.</summary>
    UnknownInstruction,
}
