using System.Runtime.InteropServices;

namespace Ks0108Gen.Gpio;

/// <summary>Linux's error numbers.</summary>
internal static class Errno
{
    public const int None = 0;
    public const int Interrupted = 4;
    public const int NoDevice = 19;
    public const int InvalidArgument = 22;
    public const int UnknownRequest = 25;

    public static string Describe(int error) => $"{Marshal.GetPInvokeErrorMessage(error)} (error {error})";
}
