using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Fonts;
using Ks0108Gen.Assets.Fonts.Converting;
using Ks0108Gen.Assets.Fonts.Shaping;
using Ks0108Gen.Assets.Images;
using Ks0108Gen.Assets.Images.Converting;
using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Tool;

/// <summary>What the flags ask for, where a file can make more than one kind of asset.</summary>
/// <param name="Still">The first frame of an animated file.</param>
/// <param name="Sheet">A sheet of the frames, in place of an animation.</param>
/// <param name="Shaped">A bitmap of the text, in place of a font.</param>
/// <param name="Text">What to write in a font.</param>
internal sealed record PreviewChoices(bool Still, bool Sheet, bool Shaped, string? Text);

/// <summary>The file to preview, and the kind of asset that its content makes it.</summary>
internal sealed class PreviewSource
{
    private static readonly string[] FontExtensions = [".bdf", ".pcf", ".gz", ".ttf", ".otf", ".otb", ".ttc", ".woff"];

    private readonly string _path;
    private readonly string? _text;
    private readonly AssetFile _first;
    private readonly bool _isSheetOfFrames;
    private readonly CancellationToken _cancellation;

    public PreviewSource(string path, PreviewChoices choices, CancellationToken cancellation)
    {
        _path = path;
        _text = choices.Text;
        _cancellation = cancellation;
        Files = InputFiles.Require(path, cancellation);
        _first = AssetFile.Read(Files[0], path);
        if (AssetPath.IsSeries(path) || (!choices.Still && ImageConverter.IsAnimated(_first)))
        {
            _isSheetOfFrames = choices.Sheet;
            Kind = choices.Sheet ? AssetKinds.Bitmap : AssetKinds.Animation;
        }
        else if (IsFont(_first))
        {
            Kind = choices.Shaped ? AssetKinds.Text : AssetKinds.Font;
        }
        else
        {
            Kind = AssetKinds.Bitmap;
        }
    }

    public IReadOnlyList<string> Files { get; }

    public AssetKinds Kind { get; }

    public bool IsImage => Kind is AssetKinds.Bitmap or AssetKinds.Animation;

    /// <summary>The files that CharactersFrom names.</summary>
    public static IEnumerable<string> CharacterFiles(string? patterns) =>
        AssetPath
            .SplitList(patterns ?? "")
            .SelectMany(pattern => AssetPath.Match(pattern, Environment.CurrentDirectory));

    public Rendition Render(AttributeValues values)
    {
        switch (Kind)
        {
            case AssetKinds.Font:
                return FontRendition.Of(BuildFont(FontOptions.From(values.Options)), _text);
            case AssetKinds.Text:
                ConvertedImage shaped = ShapedText.Convert(
                    _first,
                    _text ?? "",
                    ShapedTextOptions.From(values.Options),
                    _cancellation
                );
                return Rendition.OfCells(BitmapTable.Of(_first, shaped), across: 1, isSheet: false);
            case AssetKinds.Animation:
                return Rendition.OfAnimation(_path, Files, AnimationOptions.From(values.Options), _cancellation);
            case AssetKinds.Bitmap when _isSheetOfFrames:
                return Rendition.OfFrames(
                    BitmapTable.BuildSheet(_path, Files, ImageOptions.From(values.Options), _cancellation)
                );
            default:
                return Rendition.OfBitmap(_first, ImageOptions.From(values.Options), _cancellation);
        }
    }

    /// <summary>The attribute and the property, ready to paste.</summary>
    public string Declaration(AttributeValues values)
    {
        List<string> arguments = [AttributeValues.Literal(_path.Replace('\\', '/'))];
        if (Kind == AssetKinds.Text)
        {
            arguments.Add(AttributeValues.Literal(_text ?? ""));
        }

        arguments.AddRange(values.Arguments);
        return $"[Lcd{Kind}({string.Join(", ", arguments)})] public static partial {TypeName(values)} {PropertyName()} {{ get; }}";
    }

    /// <summary>The name only decides which converter explains a file that neither recognises.</summary>
    private static bool IsFont(AssetFile file)
    {
        bool hasFontName = FontExtensions.Contains(Path.GetExtension(file.Name), StringComparer.OrdinalIgnoreCase);
        return !ImageConverter.IsImage(file) && (FontConverter.IsFont(file) || hasFontName);
    }

    private FontTable BuildFont(FontOptions options)
    {
        string?[] folders = [Environment.CurrentDirectory];
        foreach (string pattern in AssetPath.SplitList(options.CharactersFrom ?? ""))
        {
            if (AssetPath.Match(pattern, folders).Count == 0)
            {
                throw new IOException(MissingFile.ExplainPattern(pattern, folders, _cancellation));
            }
        }

        AssetFile[] texts =
        [
            .. CharacterFiles(options.CharactersFrom).Select(file => AssetFile.Read(file, Path.GetFileName(file))),
        ];
        return FontTable.Of(FontConverter.Convert([new FontSource(_first, options, texts)], _cancellation));
    }

    private string TypeName(AttributeValues values) =>
        Kind switch
        {
            AssetKinds.Font => nameof(LcdFont),
            AssetKinds.Animation => nameof(LcdAnimation),
            _ when _isSheetOfFrames || ImageOptions.From(values.Options).IsSheet => nameof(LcdSheet),
            _ => nameof(LcdBitmap),
        };

    private string PropertyName()
    {
        string stem = AssetPath.NameOf(_path).Split('.')[0].Replace("*", "", StringComparison.Ordinal);
        string name = Identifier.Of(stem);
        return name.StartsWith('_') ? Kind + name.TrimStart('_') : name;
    }
}
