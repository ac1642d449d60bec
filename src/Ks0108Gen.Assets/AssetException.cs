namespace Ks0108Gen.Assets;

/// <summary>Ends a conversion. Apart from cancellation, it is the only exception that a conversion throws.</summary>
public sealed class AssetException(ProblemKind kind, string message) : Exception(message)
{
    public AssetProblem Problem { get; } = new(kind, message);
}
