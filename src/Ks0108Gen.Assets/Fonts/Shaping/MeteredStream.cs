namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>
/// Bounds what SixLabors.Fonts loads. It builds an object for every offset that it follows,
/// so a small table whose offsets all lead to one part could fill the memory.
/// </summary>
internal sealed class MeteredStream(byte[] bytes, WorkBudget budget) : MemoryStream(bytes, writable: false)
{
    /// <summary>A read is of one number, and leaves up to about 30 bytes on the heap. Noto Nastaliq takes a tenth of the budget.</summary>
    private const int StepsPerRead = 100;

    public override int Read(byte[] buffer, int offset, int count)
    {
        budget.Spend(StepsPerRead + count);
        return base.Read(buffer, offset, count);
    }
}
