using Ks0108Gen.Assets.Fonts.Naming;

namespace Ks0108Gen.Assets.Fonts.Converting;

/// <summary>Adds the glyphs that the Glyphs option names to a table, and gives each a character.</summary>
/// <param name="table">The glyphs by code point. The named ones are added to it.</param>
/// <param name="isExpected">Whether text may have a character, which another glyph must then leave alone.</param>
internal sealed class NamedGlyphs(IDictionary<int, ChosenGlyph> table, Func<int, bool> isExpected)
{
    private const int FirstPrivateUse = 0xE000;

    private readonly Dictionary<(MemberFont Font, int GlyphId), int> _placed = [];
    private int _nextPrivateUse = FirstPrivateUse;

    /// <returns>Each name with its character, in the order of the options.</returns>
    public List<(string Name, int CodePoint)> Add(IReadOnlyList<MemberFont> fonts, CancellationToken ct)
    {
        List<Icon> icons = [.. fonts.Where(font => font.Requests.Count > 0).SelectMany(FindIcons)];
        RejectEqualNames(icons);

        // Those that can keep their own code point go first, so that no other is given it.
        int inkBytes = table.Values.Sum(chosen => FontLimits.InkBytes(chosen.Glyph));
        foreach (Icon icon in icons.OrderBy(icon => OwnFreeCodePoint(icon) is null))
        {
            ct.ThrowIfCancellationRequested();
            inkBytes += Place(icon);
            FontLimits.CheckCount(icon.Font.File, table.Count);
            FontLimits.CheckInk(icon.Font.File, inkBytes);
        }

        return [.. icons.Select(icon => (icon.Request.Name, _placed[(icon.Font, icon.GlyphId)]))];
    }

    private static IEnumerable<Icon> FindIcons(MemberFont font)
    {
        ILookup<int, int> codePoints = font.CodePoints.ToLookup(font.GlyphId);
        foreach (GlyphRequest request in font.Requests)
        {
            int? stated = CharacterSet.ParseCodePoint(request.Target);
            int glyphId = stated is int codePoint ? FindByCodePoint(font, codePoint) : FindByName(font, request.Target);

            // Icon fonts also map some icons to a letter or a sign, which text would rather have for itself.
            int[] own =
            [
                .. codePoints[glyphId]
                    .OrderBy(code => code != stated)
                    .ThenBy(code => !CodePointKind.IsPrivateUse(code))
                    .ThenBy(code => code),
            ];
            yield return new Icon(font, request, glyphId, own);
        }
    }

    private static int FindByCodePoint(MemberFont font, int codePoint)
    {
        if (!font.CodePoints.Contains(codePoint))
        {
            throw font.File.Error(
                ProblemKind.BadOption,
                $"has no glyph at U+{codePoint:X4}, which Glyphs names. Look its code point up in the font's catalogue."
            );
        }

        return font.GlyphId(codePoint);
    }

    private static int FindByName(MemberFont font, string name)
    {
        if (font.Names.Find(name) is int glyphId)
        {
            return glyphId;
        }

        const string ByCodePoint = "its code point, as in Glyphs = \"wifi=U+F1EB\"";
        List<string> alike = font.Names.Suggest(name);
        string cause = font.Names.IsEmpty
            ? $"has no names for its glyphs, so {Quotation.Of(name)} was not found"
            : $"has no glyph named {Quotation.Of(name)}";
        string fix =
            alike.Count == 0
                ? $"Give {ByCodePoint}"
                : $"Use one that it has, such as {string.Join(", ", alike.Select(Quotation.Of))}, or give {ByCodePoint}";
        throw font.File.Error(ProblemKind.BadOption, $"{cause}. {fix}.");
    }

    private static void RejectEqualNames(List<Icon> icons)
    {
        foreach (
            Icon[] same in icons.GroupBy(icon => NameIndex.Key(icon.Request.Name)).Select(group => group.ToArray())
        )
        {
            if (same is [Icon first, Icon second, ..])
            {
                throw second.Font.File.Error(
                    ProblemKind.BadOption,
                    $"has {Quotation.Of(second.Request.Name)} in Glyphs, whose constant {Quotation.Of(first.Request.Name)} already has. Give it another name, as in {Quotation.Of("other=" + second.Request.Target)}."
                );
            }
        }
    }

    /// <summary>Whether the runtime draws a character as a plain glyph. It treats spaces, marks and controls in ways of their own.</summary>
    private static bool IsPlain(int codePoint) =>
        CodePointKind.IsPrintable(codePoint)
        && !CodePointKind.IsInvisible(codePoint)
        && !CodePointKind.IsMark(codePoint);

    /// <returns>The bytes of ink that this adds to the table.</returns>
    private int Place(Icon icon)
    {
        if (_placed.ContainsKey((icon.Font, icon.GlyphId)))
        {
            return 0;
        }

        int codePoint = OwnFreeCodePoint(icon) ?? TakePrivateUse(icon.Font.File);
        Glyph glyph = icon.Font.Draw(icon.GlyphId, codePoint);
        bool isSpace = icon.OwnCodePoints.Any(CodePointKind.IsInvisible);
        if (!glyph.HasInk() && !isSpace)
        {
            throw icon.Font.File.Error(
                ProblemKind.NoCharacters,
                $"has no ink in the glyph {Quotation.Of(icon.Request.Target)}. Remove it from Glyphs, or use a black-and-white font."
            );
        }

        _placed[(icon.Font, icon.GlyphId)] = codePoint;
        if (table.ContainsKey(codePoint))
        {
            return 0;
        }

        table[codePoint] = new ChosenGlyph(icon.Font, icon.GlyphId, glyph);
        return FontLimits.InkBytes(glyph);
    }

    private int? OwnFreeCodePoint(Icon icon)
    {
        foreach (int codePoint in icon.OwnCodePoints.Where(IsPlain))
        {
            if (table.TryGetValue(codePoint, out ChosenGlyph? holder))
            {
                if (holder.Font == icon.Font && holder.GlyphId == icon.GlyphId)
                {
                    return codePoint;
                }
            }
            else if (CodePointKind.IsPrivateUse(codePoint) || (!icon.Font.HasOwnCodes && !isExpected(codePoint)))
            {
                return codePoint;
            }
        }

        return null;
    }

    private int TakePrivateUse(AssetFile file)
    {
        while (
            !CodePointKind.IsPrivateUse(_nextPrivateUse)
            || table.ContainsKey(_nextPrivateUse)
            || isExpected(_nextPrivateUse)
        )
        {
            _nextPrivateUse++;
            if (_nextPrivateUse > CharacterSet.LastCodePoint)
            {
                throw file.Error(
                    ProblemKind.OverLimit,
                    "has a glyph in Glyphs that needs a private-use code point, but the other options ask for all of them. Ask for fewer."
                );
            }
        }

        return _nextPrivateUse;
    }

    /// <param name="Font">The font that has it.</param>
    /// <param name="Request">What named it.</param>
    /// <param name="GlyphId">The glyph.</param>
    /// <param name="OwnCodePoints">Those that the font maps to it, the best first.</param>
    private sealed record Icon(MemberFont Font, GlyphRequest Request, int GlyphId, int[] OwnCodePoints);
}
