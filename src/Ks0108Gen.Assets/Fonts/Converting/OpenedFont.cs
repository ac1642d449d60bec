using Ks0108Gen.Assets.Fonts.Bitmaps;
using Ks0108Gen.Assets.Images.Converting;

namespace Ks0108Gen.Assets.Fonts.Converting;

/// <summary>A font of any format at the size that was asked for, with what its file tells about the glyphs.</summary>
/// <param name="Face">Draws the glyphs.</param>
/// <param name="Names">Read only when they are enumerated.</param>
internal sealed record OpenedFont(ITypeface Face, IEnumerable<GlyphName> Names)
{
    /// <summary>Given a figure's glyph, gives the one that the font has for tables, or else the same.</summary>
    public Func<int, int> TabularForm { get; init; } = glyphId => glyphId;

    /// <inheritdoc cref="BitmapTypeface.HasOwnCodes"/>
    public bool HasOwnCodes { get; init; }

    /// <inheritdoc cref="BitmapTypeface.UnknownCharset"/>
    public string? UnknownCharset { get; init; }

    public static OpenedFont Open(
        AssetFile file,
        FontOptions options,
        List<AssetProblem> warnings,
        CancellationToken ct
    )
    {
        file = Compression.Gunzip(file);
        return FontSignature.Detect(file) switch
        {
            FontFormat.Bdf => OfBitmaps(file, BdfReader.Read(file, ct), options),
            FontFormat.Pcf => OfBitmaps(file, PcfReader.Read(file), options),
            FontFormat.OpenType => new OpenTypeOpener(file, options, new WorkBudget(file, ct)).Open(warnings),
            FontFormat.Unknown when ImageConverter.IsImage(file) => throw file.Error(
                ProblemKind.UnusableFile,
                "is an image, not a font. Use it with [LcdBitmap], whose cells can serve as glyphs."
            ),
            var other => throw file.Error(ProblemKind.UnusableFile, FontSignature.Refusal(other)),
        };
    }

    private static OpenedFont OfBitmaps(AssetFile file, BitmapFont font, FontOptions options)
    {
        var face = new BitmapTypeface(file, font, options);
        return new OpenedFont(face, font.Names)
        {
            HasOwnCodes = face.HasOwnCodes,
            UnknownCharset = face.UnknownCharset,
        };
    }
}
