using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;
using Ks0108Gen.Tables;

namespace Ks0108Gen;

/// <summary>A text in a font, read as <see cref="Cluster"/>s.</summary>
internal readonly ref struct Clusters
{
    // These are fields so that a use of them makes no copy.
    public readonly GlyphTable Glyphs;
    public readonly CodePoints Characters;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Clusters(ReadOnlySpan<byte> fontTable, CodePoints characters)
    {
        Glyphs = new GlyphTable(fontTable);
        Characters = characters;
    }

    /// <summary>In code units.</summary>
    public int Length => Characters.Length;

    /// <summary>Whether a code unit is a whole cluster: it is printable ASCII, and what follows is no mark.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StandsAlone(int unit, int following) =>
        unit >= ' ' && (unit | following) < CodePoints.FirstPastAscii;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cluster At(int index)
    {
        int unit = Characters.UnitAt(index);
        int next = index + 1;
        if (StandsAlone(unit, Characters.UnitAt(next)))
        {
            return new Cluster(unit, Glyphs.IndexOf(unit), next, next);
        }

        return Decode(index);
    }

    /// <summary>The same as <see cref="At"/>, in less code and more time.</summary>
    public Cluster Decode(int index)
    {
        int character = Characters.Read(ref index);
        if (Invisible.IsSeparator(character))
        {
            character = '\n';
        }

        if (character == '\n' || (Invisible.Is(character) && !IsIcon(character)))
        {
            return new Cluster(character, GlyphTable.None, index, index);
        }

        character = Compose(character, ref index);
        int end = character == ' ' ? index : SkipMarks(index);
        return new Cluster(character, Glyphs.IndexOf(character), index, end);
    }

    /// <summary>
    /// Takes in what follows, up to the last composed character that the font holds. Letters that the font lacks
    /// in any form compose too, and so make one box.
    /// </summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    private int Compose(int character, ref int index)
    {
        int composed = character;
        int next = index;
        while (composed != 0 && Characters.UnitAt(next) >= CodePoints.FirstPastAscii)
        {
            composed = Glyphs.Compose(composed, Characters.Read(ref next));
            if (composed != 0 && (Glyphs.Holds(composed) || !Glyphs.Holds(character)))
            {
                character = composed;
                index = next;
            }
        }

        return character;
    }

    /// <summary>A mark that the font lacks begins a cluster of its own, which is a box.</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    private int SkipMarks(int index)
    {
        while (true)
        {
            int next = index;
            int character = Characters.Read(ref next);
            if (MarkStack.KindOf(character) == MarkKind.None || !Glyphs.Holds(character))
            {
                return index;
            }

            index = next;
        }
    }

    /// <summary>
    /// Icon fonts number their pictures straight through the soft hyphen's code. A text font is told from them by a
    /// dash there or at '-'.
    /// </summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    private bool IsIcon(int character) =>
        character == Invisible.SoftHyphen && Glyphs.Holds(character) && !HoldsDash(character) && !HoldsDash('-');

    [MethodImpl(Inlining.ToSaveSpace)]
    private bool HoldsDash(int character)
    {
        int index = Glyphs.Search(character);
        return index != GlyphTable.None && Glyphs[index].Height * 2 <= Glyphs[index].Width + 1;
    }
}
