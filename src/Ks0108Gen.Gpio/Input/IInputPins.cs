namespace Ks0108Gen.Gpio;

/// <summary>Pins that are held as inputs.</summary>
internal interface IInputPins : IDisposable
{
    /// <returns>The levels, with that of the first pin in bit 0.</returns>
    uint Read();
}
