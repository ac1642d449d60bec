namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>The part of each block that one scan sends. A sequential scan sends it all.</summary>
/// <param name="First">The first coefficient, in zigzag order.</param>
/// <param name="Last">The last coefficient.</param>
/// <param name="Shift">How many low bits are left for later scans.</param>
/// <param name="Refines">Whether it adds one bit to coefficients that an earlier scan began.</param>
internal readonly record struct Band(int First, int Last, int Shift, bool Refines);
