namespace Ks0108Gen.Gpio;

/// <summary>Explains why a controller did not open a pin. The kind of exception stays, since callers may catch it.</summary>
internal static class ControllerFailure
{
    /// <param name="failure">What the controller threw.</param>
    /// <param name="signal">The line's name.</param>
    /// <param name="pin">Its pin.</param>
    /// <param name="isFirstPin">Many drivers start only at the first pin, so a failure there may be the whole controller's.</param>
    public static Exception Explain(Exception failure, string signal, int pin, bool isFirstPin)
    {
        string cause = $"cannot open pin {pin} ({signal}): {failure.Message.TrimEnd('.')}";
        string aboutPin =
            $"The GPIO controller {cause}. Check that it has this pin, and that no other program or overlay holds it.";
        string aboutMachine = NoGpio.Message($"the controller {cause}", NoGpio.ControllerFix);
        string message = isFirstPin ? aboutMachine : aboutPin;
        return failure switch
        {
            ArgumentOutOfRangeException => new ArgumentOutOfRangeException(aboutPin, failure),
            ArgumentException => new ArgumentException(aboutPin, failure),
            InvalidOperationException => new InvalidOperationException(aboutPin, failure),
            UnauthorizedAccessException => new UnauthorizedAccessException(aboutMachine, failure),
            IOException => new IOException(message, failure),
            TimeoutException => new TimeoutException(message, failure),
            _ => new PlatformNotSupportedException(message, failure),
        };
    }
}
