using Ks0108Gen.Assets.Fonts.Bitmaps;
using Ks0108Gen.Assets.Fonts.Typefaces;
using Ks0108Gen.Assets.Images.Converting;

namespace Ks0108Gen.Assets.Fonts.Converting;

/// <summary>Turns a font file into one-bit glyphs.</summary>
public static class FontConverter
{
    /// <summary>Whether the content is a font, be it of a format that is refused.</summary>
    public static bool IsFont(AssetFile file) => FontSignature.Detect(file) != FontFormat.Unknown;

    /// <summary>Makes one font of several, on a common baseline. The first that has a character draws it.</summary>
    /// <exception cref="AssetException">A file or the options cannot be used.</exception>
    public static ConvertedFont Convert(IReadOnlyList<FontSource> sources, CancellationToken ct)
    {
        List<ConvertedFont> fonts = [.. sources.Select(source => Convert(source.File, source.Options, ct))];
        var glyphs = new SortedDictionary<int, Glyph>();
        var kerning = new List<KerningPair>();
        foreach (ConvertedFont font in fonts)
        {
            kerning.AddRange(
                font.Kerning.Where(pair => !glyphs.ContainsKey(pair.First) && !glyphs.ContainsKey(pair.Second))
            );
            foreach (Glyph glyph in font.Glyphs.Where(glyph => !glyphs.ContainsKey(glyph.CodePoint)))
            {
                glyphs[glyph.CodePoint] = glyph;
            }
        }

        int ascent = fonts.Max(font => font.Ascent);
        int descent = fonts.Max(font => font.LineHeight - font.Ascent);
        return new ConvertedFont(
            ascent,
            ascent + descent,
            [.. glyphs.Values],
            kerning,
            [.. fonts.SelectMany(font => font.Warnings)]
        );
    }

    /// <exception cref="AssetException">The file or the options cannot be used.</exception>
    public static ConvertedFont Convert(AssetFile file, FontOptions options, CancellationToken ct)
    {
        ct.ThrowIfCancellationRequested();
        file.RejectPlaceholder("a font");
        FontLimits.CheckOptions(file, options);
        var characters = CharacterSet.Parse(file, options);
        try
        {
            var warnings = new List<AssetProblem>();
            ITypeface face = Open(file, options, warnings, ct);
            List<int> codePoints = characters.Select(face.CodePoints, warnings);
            List<Glyph> glyphs = FontLimits.CheckGlyphs(file, codePoints.Select(face.Draw), ct);
            List<KerningPair> kerning = options.Kerning ? FontLimits.CheckKerning(file, face.Kern(glyphs)) : [];
            FontLimits.CheckLine(file, face.Ascent, face.LineHeight);
            return new ConvertedFont(face.Ascent, face.LineHeight, glyphs, kerning, warnings);
        }
        catch (InvalidDataException e)
        {
            throw file.Error(ProblemKind.UnusableFile, $"is damaged: {e.Message}. Download or export the font again.");
        }
        catch (Exception e) when (e is not (AssetException or OperationCanceledException))
        {
            // The compiler must outlive whatever a file that passed every check does to a reader.
            throw file.Error(
                ProblemKind.UnusableFile,
                $"could not be read ({e.GetType().Name}). Export the font again from a font editor."
            );
        }
    }

    private static ITypeface Open(
        AssetFile file,
        FontOptions options,
        List<AssetProblem> warnings,
        CancellationToken ct
    )
    {
        file = Compression.Gunzip(file);
        return FontSignature.Detect(file) switch
        {
            FontFormat.Bdf => new BitmapTypeface(file, BdfReader.Read(file, ct), options),
            FontFormat.Pcf => new BitmapTypeface(file, PcfReader.Read(file), options),
            FontFormat.OpenType => new OutlineTypeface(file, options, warnings, new WorkBudget(file, ct)),
            FontFormat.Unknown when ImageConverter.IsImage(file) => throw file.Error(
                ProblemKind.UnusableFile,
                "is an image, not a font. Use it with [LcdBitmap], whose cells can serve as glyphs."
            ),
            var other => throw file.Error(ProblemKind.UnusableFile, FontSignature.Refusal(other)),
        };
    }
}
