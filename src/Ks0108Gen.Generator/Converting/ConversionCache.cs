using Ks0108Gen.Assets;
using Ks0108Gen.Generator.Emitting;
using Ks0108Gen.Generator.Reading;

namespace Ks0108Gen.Generator.Converting;

/// <summary>
/// Roslyn reuses a step's results in an editor, but starts afresh for every command-line compilation. This keeps them
/// for as long as the compiler server lives, so that a photo or a large font is not converted after every edit of the C#.
/// </summary>
internal static class ConversionCache
{
    private const int MaxCharacters = 16 * 1024 * 1024;

    private static readonly Dictionary<(object Request, ValueList<DateTime> Times), Output> Outputs = [];
    private static long _characters;

    /// <summary>A conversion that throws is not kept: its cause, such as a lock on the file, may pass.</summary>
    /// <param name="request">A value that holds the options and the files' hashes.</param>
    /// <param name="files">The files that the conversion reads.</param>
    /// <param name="convert">The conversion.</param>
    public static Output Get(object request, IReadOnlyList<FoundFile> files, Func<Output> convert)
    {
        if (files.Any(file => file.Hash.Length == 0))
        {
            return convert();
        }

        // An editor's manifest may be older than the file, so the hashes alone do not say what will be read.
        var times = new ValueList<DateTime>(files.Select(file => LinkedFile.LastWritten(file.Path)));
        lock (Outputs)
        {
            if (Outputs.TryGetValue((request, times), out Output known))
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
            Outputs[(request, times)] = output;
        }

        return output;
    }
}
