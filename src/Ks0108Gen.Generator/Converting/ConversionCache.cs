using Ks0108Gen.Assets;
using Ks0108Gen.Generator.Emitting;

namespace Ks0108Gen.Generator.Converting;

/// <summary>
/// Roslyn reuses a step's results in an editor, but starts afresh for every command-line compilation. This keeps them
/// for as long as the compiler server lives, so that a photo or a large font is not converted after every edit of the C#.
/// </summary>
internal static class ConversionCache
{
    private const int MaxCharacters = 16 << 20;

    private static readonly Dictionary<(LocatedAsset, ValueList<DateTime>), Output> Outputs = [];
    private static long _characters;

    /// <summary>A conversion that throws is not kept: its cause, such as a lock on the file, may pass.</summary>
    public static Output Get(LocatedAsset asset, Func<Output> convert)
    {
        if (asset.Stamps.Contains(""))
        {
            return convert();
        }

        // An editor's manifest may be older than the file, so the hashes alone do not say what will be read.
        var key = (asset, new ValueList<DateTime>(asset.Files.Select(AssetFile.LastWritten)));
        lock (Outputs)
        {
            if (Outputs.TryGetValue(key, out Output known))
            {
                return known;
            }
        }

        Output output = convert();
        lock (Outputs)
        {
            if (_characters > MaxCharacters)
            {
                Outputs.Clear();
                _characters = 0;
            }

            _characters += output.Code?.Length ?? 0;
            return Outputs[key] = output;
        }
    }
}
