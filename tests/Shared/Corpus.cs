namespace Ks0108Gen.Testing;

/// <summary>Outside files with their right answers, found through the variable KS0108_CORPUS.</summary>
internal static class Corpus
{
    private static readonly string Root = Environment.GetEnvironmentVariable("KS0108_CORPUS");

    public static string SkipReason => string.IsNullOrEmpty(Root) ? "KS0108_CORPUS is not set." : null;

    public static string PathOf(string relativePath) => Path.Combine(Root, relativePath);

    /// <summary>The files of a folder, without their answers, as paths relative to the corpus.</summary>
    public static TheoryData<string> Inputs(string folder, string pattern = "*") =>
        SkipReason is not null
            ? []
            :
            [
                .. Directory
                    .GetFiles(PathOf(folder), pattern)
                    .Select(path => $"{folder}/{Path.GetFileName(path)}")
                    .Where(path => !path.Contains(".expected.", StringComparison.Ordinal))
                    .Order(StringComparer.Ordinal),
            ];
}

internal sealed class CorpusFactAttribute : FactAttribute
{
    public CorpusFactAttribute() => Skip = Corpus.SkipReason;
}

internal sealed class CorpusTheoryAttribute : TheoryAttribute
{
    public CorpusTheoryAttribute() => Skip = Corpus.SkipReason;
}
