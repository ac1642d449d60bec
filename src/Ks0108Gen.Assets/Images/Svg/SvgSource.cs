using System.Xml;
using Ks0108Gen.Assets.Images.Decoding;
using Ks0108Gen.Assets.Images.Rendering;
using Ks0108Gen.Assets.Outlines.Painting;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>An SVG file. It is read whole when it is opened, as its size may depend on its shapes.</summary>
internal sealed class SvgSource : ImageSource, IDrawing
{
    private readonly SvgDrawing _drawing;
    private readonly AssetProblem? _notDrawn;

    private SvgSource(AssetFile file)
        : base(file, "SVG")
    {
        var budget = new DrawingBudget(file, CancellationToken.None);
        var omissions = new Omissions(budget);
        _drawing = SvgDrawing.Build(file, ReadDocument(), omissions, budget);
        _notDrawn = omissions.Warning(file);
        SetSize(_drawing.Width, _drawing.Height);
    }

    /// <summary>A drawing is painted at its final size, so its own size costs nothing.</summary>
    public override long PixelsToDecode => 0;

    private Part Content => _drawing.Content ?? new Group([]);

    public static bool Matches(AssetFile file) => SvgText.IsSvg(file);

    public static ImageSource Open(AssetFile file) => new SvgSource(file);

    public Raster Draw(Layout layout, ImageOptions options, ICollection<AssetProblem> warnings, CancellationToken ct)
    {
        var renderer = new DrawingRenderer(Content, options, new DrawingBudget(File, ct));
        Raster drawn = Guard(File, () => renderer.Render(layout));
        if ((_notDrawn ?? BlankDrawing.Warning(File, _drawing.Content, drawn, layout, options)) is { } warning)
        {
            warnings.Add(warning);
        }

        return drawn;
    }

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        var view = new DotView(Matrix.Identity, Width, Height);
        yield return new RasterFrame(DrawingRenderer.Blend(Content, view, new DrawingBudget(File, ct)));
    }

    private Document ReadDocument()
    {
        try
        {
            var document = new Document(File, SvgText.Read(File));
            if (document.Root?.Name != "svg")
            {
                throw File.Error(
                    ProblemKind.UnusableFile,
                    "does not begin with an <svg> element of SVG's namespace. Give it xmlns=\"http://www.w3.org/2000/svg\"."
                );
            }

            return document;
        }
        catch (InvalidDataException)
        {
            throw Damaged("its gzip data cannot be unpacked");
        }
        catch (XmlException e) when (e.Message.Contains(nameof(XmlReaderSettings.MaxCharactersFromEntities)))
        {
            throw SvgLimits.TooManyEntities(File);
        }
        catch (XmlException e)
        {
            throw Damaged($"it is not well-formed XML ({PlainText.OneLine(e.Message).TrimEnd('.')})");
        }
    }
}
