using Ks0108Gen.Assets.Outlines;
using Ks0108Gen.Tables;

namespace Ks0108Gen.Assets.Fonts;

/// <summary>What a glyph table can hold.</summary>
internal static class FontLimits
{
    public const int MaxGlyphs = 20_000;
    public const int MaxSide = byte.MaxValue;

    /// <summary>How large a box or an outline may be before its ink is known.</summary>
    public const int MaxReach = 512;

    private const int MaxSize = 255;
    private const int MaxKerningPairs = ushort.MaxValue;
    private const int MaxInkBytes = 1_000_000;

    public static void CheckOptions(AssetFile file, FontOptions options)
    {
        if (options.Size is < 1 or > MaxSize)
        {
            throw file.Error(
                ProblemKind.BadOption,
                FormattableString.Invariant(
                    $"cannot be drawn at Size = {options.Size}. Give the pixels per em, from 1 to {MaxSize}."
                )
            );
        }

        if (options.Face < 0)
        {
            throw file.Error(
                ProblemKind.BadOption,
                FormattableString.Invariant(
                    $"has no Face = {options.Face}. The fonts of a collection are counted from 0."
                )
            );
        }

        CheckRows(file, nameof(options.LineHeight), options.LineHeight);
        CheckRows(file, nameof(options.Ascent), options.Ascent);
    }

    public static void CheckFace(AssetFile file, int face, int faceCount)
    {
        if (face >= faceCount)
        {
            throw file.Error(
                ProblemKind.BadOption,
                faceCount == 1
                    ? $"holds one font, so it has no Face = {face}. Remove Face."
                    : $"holds {faceCount} fonts, so it has no Face = {face}. Choose from 0 to {faceCount - 1}."
            );
        }
    }

    public static void CheckLine(AssetFile file, int ascent, int lineHeight)
    {
        if (ascent > MaxSide || lineHeight > MaxSide)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                $"has lines {Math.Max(ascent, lineHeight)} dots high: the limit is {MaxSide}. Use a smaller size, or set LineHeight and Ascent."
            );
        }
    }

    public static void CheckCount(AssetFile file, int glyphCount)
    {
        if (glyphCount > MaxGlyphs)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                $"would hold {glyphCount} glyphs: the limit is 20,000. Choose fewer with Characters, Ranges or CharactersFrom."
            );
        }
    }

    /// <summary>What a glyph's ink takes in a table: a byte for each column of each page.</summary>
    public static int InkBytes(Glyph glyph) => glyph.Ink.Width * BitmapLayout.Pages(glyph.Ink.Height);

    public static void CheckInk(AssetFile file, long inkBytes)
    {
        if (inkBytes > MaxInkBytes)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                "would need more than 1 MB for its glyphs. Use a smaller size, or choose fewer with Characters, Ranges or CharactersFrom."
            );
        }
    }

    public static void CheckGlyph(Glyph glyph, int scale)
    {
        Check("width", glyph.Ink.Width, 0, MaxSide);
        Check("height", glyph.Ink.Height, 0, MaxSide);
        Check("advance", glyph.Advance, 0, MaxSide);
        Check("left offset", glyph.Left, sbyte.MinValue, sbyte.MaxValue);
        Check("top", glyph.Top, sbyte.MinValue, sbyte.MaxValue);

        void Check(string measure, long value, int least, int most)
        {
            if (value * scale < least || value * scale > most)
            {
                throw new GlyphTooLargeException(
                    glyph.CodePoint,
                    FormattableString.Invariant(
                        $"its {measure} is {value * scale} dots, and must be from {least} to {most}"
                    )
                );
            }
        }
    }

    public static bool IsNearPen(Outline outline) =>
        outline.X.Concat(outline.Y).Append(outline.Advance).All(value => Math.Abs(value) <= MaxReach);

    public static List<KerningPair> CheckKerning(AssetFile file, IEnumerable<KerningPair> pairs)
    {
        List<KerningPair> accepted =
        [
            .. pairs.Take(MaxKerningPairs + 1).OrderBy(pair => pair.First).ThenBy(pair => pair.Second),
        ];
        if (accepted.Count > MaxKerningPairs)
        {
            throw file.Error(
                ProblemKind.OverLimit,
                "would hold more than 65,535 kerning pairs. Set Kerning = false, or choose fewer characters."
            );
        }

        foreach (KerningPair pair in accepted)
        {
            if (pair.Adjustment is < sbyte.MinValue or > sbyte.MaxValue)
            {
                throw file.Error(
                    ProblemKind.OverLimit,
                    $"kerns {CharacterSet.Describe(pair.First)} and {CharacterSet.Describe(pair.Second)} by {Math.Abs(pair.Adjustment)} dots: the limit is 127. Set Kerning = false, or use a smaller size."
                );
            }
        }

        return accepted;
    }

    private static void CheckRows(AssetFile file, string option, int? rows)
    {
        if (rows is < 1 or > MaxSide)
        {
            throw file.Error(
                ProblemKind.BadOption,
                FormattableString.Invariant($"cannot have {option} = {rows}. Give the rows, from 1 to {MaxSide}.")
            );
        }
    }
}
