namespace Ks0108Gen.Gpio;

/// <summary>The one message for all the ways in which a machine's GPIO cannot be reached.</summary>
internal static class NoGpio
{
    public const string ControllerFix =
        "Run on a board such as a Raspberry Pi, with libgpiod installed and the user in the group 'gpio', or use the emulator.";

    public static string Message(string cause, string fix) =>
        $"This machine has no GPIO that can be used: {cause}. {fix}";

    public static PlatformNotSupportedException Error(string cause, string fix, Exception? failure = null) =>
        new(Message(cause, fix), failure);
}
