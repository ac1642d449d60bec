using System.Runtime.CompilerServices;

namespace Ks0108Gen.Assets;

/// <summary>
/// .NET runs a method unoptimized at first, and then with counters. A new compiler process that draws a folder of icons
/// would finish before the loops that it spends most time in are optimized. Those loops are marked with this.
/// </summary>
internal static class HotLoop
{
    /// <summary>MethodImplOptions.AggressiveOptimization, which .NET Standard 2.0 does not name.</summary>
    public const MethodImplOptions Optimized = (MethodImplOptions)0x200;
}
