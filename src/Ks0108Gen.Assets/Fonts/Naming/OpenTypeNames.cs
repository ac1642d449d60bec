using Ks0108Gen.Assets.Fonts.Cff;
using Ks0108Gen.Assets.Fonts.OpenType;

namespace Ks0108Gen.Assets.Fonts.Naming;

/// <summary>Reads the names of an OpenType font's glyphs: its ligatures, and the names in its 'post' and 'CFF ' tables.</summary>
internal static class OpenTypeNames
{
    private const int MaxNameBytes = byte.MaxValue;

    /// <summary>Ligatures come first, as they are what an icon font's catalogue shows. Nothing is read before it is enumerated.</summary>
    public static IEnumerable<GlyphName> Read(FontTables tables, ITypeface face, WorkBudget budget)
    {
        int glyphCount = DesignMetrics.CountGlyphs(tables);
        return Ligatures(tables, face, budget)
            .Concat(PostNames(tables))
            .Concat(CffNames(tables, glyphCount, budget))
            .Where(name => name.GlyphId > 0 && name.GlyphId < glyphCount);
    }

    private static IEnumerable<GlyphName> Ligatures(FontTables tables, ITypeface face, WorkBudget budget)
    {
        if (tables.Find("GSUB") is not { Length: > 0 } gsub)
        {
            yield break;
        }

        // A capital and its small letter often share a glyph. The small one comes later, and so it stays.
        var letters = new Dictionary<int, char>();
        for (char letter = ' '; letter <= CodePointKind.LastAscii; letter++)
        {
            if (face.CodePoints.Contains(letter))
            {
                letters[face.GlyphId(letter)] = letter;
            }
        }

        foreach (GlyphName ligature in new Substitutions(gsub, budget).Ligatures(letters))
        {
            yield return ligature;
        }
    }

    /// <summary>Version 2 gives each glyph the number of a standard name, or of one of the strings that follow.</summary>
    private static IEnumerable<GlyphName> PostNames(FontTables tables)
    {
        const int StandardOrderVersion = 0x10000;
        const int ListedVersion = 0x20000;
        const int CountOffset = 32;
        if (tables.Find("post") is not { Length: >= sizeof(int) } post)
        {
            yield break;
        }

        List<string> strings = [.. StandardNames.Macintosh];
        IEnumerable<int> numbers = [];
        if (post.Int32(0) == StandardOrderVersion)
        {
            numbers = Enumerable.Range(0, strings.Count);
        }
        else if (post.Int32(0) == ListedVersion)
        {
            int count = post.UInt16(CountOffset);
            ByteView list = post.Slice(CountOffset + sizeof(ushort));
            numbers = Enumerable.Range(0, count).Select(glyphId => list.UInt16(sizeof(ushort) * glyphId));
            strings.AddRange(CountedStrings(list.Slice(sizeof(ushort) * count)).Take(ushort.MaxValue));
        }

        foreach ((int glyphId, int number) in numbers.Select((number, glyphId) => (glyphId, number)))
        {
            if (number < strings.Count)
            {
                yield return new GlyphName(strings[number], glyphId);
            }
        }
    }

    private static IEnumerable<string> CountedStrings(ByteView bytes)
    {
        int at = 0;
        while (at < bytes.Length)
        {
            int length = bytes.UInt8(at);
            yield return bytes.Slice(at + 1, length).ToAscii();
            at += 1 + length;
        }
    }

    /// <summary>A CID-keyed font has numbers in place of names.</summary>
    private static IEnumerable<GlyphName> CffNames(FontTables tables, int glyphCount, WorkBudget budget)
    {
        const int HeaderSizeOffset = 2;
        const int CharsetKey = 15;
        const int CidSystemKey = 0xC1E;
        if (tables.Find("CFF ") is not { } cff)
        {
            yield break;
        }

        var fontNames = new CffIndex(cff.Slice(cff.UInt8(HeaderSizeOffset)));
        var fonts = new CffIndex(fontNames.Rest);
        var strings = new CffIndex(fonts.Rest);
        var top = new CffDictionary(fonts[0], budget);
        if (top[CidSystemKey].Length > 0)
        {
            yield break;
        }

        int glyphId = 1;
        foreach (int number in Charset(cff, (int)top[CharsetKey].FirstOrDefault()).Take(glyphCount - 1))
        {
            yield return new GlyphName(CffString(strings, number), glyphId);
            glyphId++;
        }
    }

    private static string CffString(CffIndex strings, int number)
    {
        if (number < StandardNames.PostScript.Length)
        {
            return StandardNames.PostScript[number];
        }

        ByteView text = strings[number - StandardNames.PostScript.Length];
        return text.Slice(0, Math.Min(text.Length, MaxNameBytes)).ToAscii();
    }

    /// <summary>The numbers of the names of glyph 1 and those after it. A listed charset has no end of its own.</summary>
    private static IEnumerable<int> Charset(ByteView cff, int offset)
    {
        // The offsets up to 2 stand for built-in charsets. Only the first, Adobe's Latin one, has names that users know.
        const int LastBuiltIn = 2;
        const int LatinCount = 228;
        if (offset <= LastBuiltIn)
        {
            return Enumerable.Range(1, offset == 0 ? LatinCount : 0);
        }

        return ListedCharset(cff.Slice(offset));
    }

    /// <summary>Runs of names. The format is the count of bytes that give how many names follow the first of a run.</summary>
    private static IEnumerable<int> ListedCharset(ByteView charset)
    {
        int countBytes = Math.Min(charset.UInt8(0), sizeof(ushort));
        for (int at = 1; ; at += sizeof(ushort) + countBytes)
        {
            int first = charset.UInt16(at);
            int following = charset.Number(at + sizeof(ushort), countBytes);
            for (int number = first; number <= first + following; number++)
            {
                yield return number;
            }
        }
    }
}
