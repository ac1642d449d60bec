namespace Ks0108Gen;

/// <summary>Where keys come from: buttons, a knob, a terminal, a browser or a test.</summary>
public interface ILcdKeySource
{
    /// <summary>Takes the oldest press that has not been read. It never waits.</summary>
    /// <returns>A press of <see cref="LcdKey.None"/> if there is none.</returns>
    LcdKeyPress ReadKey();
}
