namespace Ks0108Gen.Assets;

/// <summary>
/// Bounds the work of one conversion, as a small file can describe a vast amount of it.
/// It counts steps rather than time, so that every machine gives the same answer.
/// </summary>
internal sealed class WorkBudget(AssetFile file, CancellationToken ct)
{
    /// <summary>Several times what a Chinese character takes.</summary>
    private const int StepsPerGlyph = 3_000_000;

    private long _allowed = 500_000_000;

    public long Spent { get; private set; }

    /// <summary>Raises the bound for more glyphs and their kerning.</summary>
    public void AllowGlyphs(int count) => _allowed += (long)count * StepsPerGlyph;

    public void Spend(long steps)
    {
        ct.ThrowIfCancellationRequested();
        Spent += steps;
        if (Spent > _allowed)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                "has outlines or kerning too complex to convert. Choose fewer characters, or use a simpler font."
            );
        }
    }
}
