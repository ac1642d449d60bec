using Ks0108Gen.Planning;

namespace Ks0108Gen.Gpio;

internal static class ChipSets
{
    public static ChipSet Indices(this Chips chips) => new((int)chips);

    public static Chips Only(int index) => (Chips)(1 << index);
}
