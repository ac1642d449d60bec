namespace Ks0108Gen.Assets.Fonts;

/// <summary>
/// Bounds the work of one conversion, as a small file can describe a vast amount of it.
/// It counts steps rather than time, so that every machine gives the same answer.
/// </summary>
internal sealed class WorkBudget(AssetFile file, CancellationToken ct)
{
    /// <summary>Several times what a Chinese character takes.</summary>
    private const int StepsPerGlyph = 1_500_000;

    private long _steps = 500_000_000;

    /// <summary>Raises the bound for one more glyph and its kerning.</summary>
    public void AllowGlyph() => _steps += StepsPerGlyph;

    public void Spend(long steps)
    {
        ct.ThrowIfCancellationRequested();
        _steps -= steps;
        if (_steps < 0)
        {
            throw file.Error(ProblemKind.OverLimit, "has outlines or kerning too complex to convert. Choose fewer characters, or use a simpler font.");
        }
    }
}
