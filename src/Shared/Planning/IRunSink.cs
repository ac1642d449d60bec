namespace Ks0108Gen.Planning;

/// <summary>
/// Takes a plan. A plan names every move that its runs rely on, so it is right from any addresses; the sink drops the
/// moves of chips that are there already.
/// </summary>
internal interface IRunSink
{
    void MoveToPage(int chips, int page);

    /// <summary>Moves <paramref name="movers"/> to the column, then writes to <paramref name="chips"/>, which are there.</summary>
    void Write(int movers, int chips, int column, ReadOnlySpan<byte> data);
}
