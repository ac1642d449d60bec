namespace Ks0108Gen;

/// <summary>What a reader takes for one character: a glyph, and the combining marks that are drawn over it.</summary>
/// <param name="character">The character, with the marks and Korean letters that compose with it.</param>
/// <param name="glyph">Its glyph; <see cref="GlyphTable.None"/> for a line end or an invisible character.</param>
/// <param name="marksAt">The index in the text of the marks that do not compose.</param>
/// <param name="end">The index after them.</param>
internal readonly struct Cluster(int character, int glyph, int marksAt, int end)
{
    public int Character { get; } = character;

    public int Glyph { get; } = glyph;

    public int MarksAt { get; } = marksAt;

    public int End { get; } = end;

    public bool HasMarks => MarksAt != End;
}
