namespace Ks0108Gen.Tool;

internal static class ExitCode
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int Misuse = 2;

    // By convention, 128 plus the number of the interrupt signal.
    public const int Interrupted = 130;
}
