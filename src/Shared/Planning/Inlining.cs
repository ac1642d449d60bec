using System.Runtime.CompilerServices;

namespace Ks0108Gen.Planning;

internal static class Inlining
{
    /// <summary>
    /// For a method that is tiny or has one caller, in code that every program holds. Native AOT spends about 200 bytes on each
    /// separate method, for its name and unwinding, and these add up to several kilobytes.
    /// </summary>
    public const MethodImplOptions ToSaveSpace = MethodImplOptions.AggressiveInlining;
}
