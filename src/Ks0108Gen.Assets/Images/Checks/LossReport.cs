using Ks0108Gen.Assets.Images.Styles;

namespace Ks0108Gen.Assets.Images.Checks;

/// <summary>Judges the tiles of one asset, and words one warning for them all.</summary>
internal sealed class LossReport(ImageOptions options)
{
    private const int MaxCellsNamed = 5;
    private const int MaxFramesJudged = 8;

    // It bounds the time that a vast sheet or a long series takes. The rest is not judged.
    private const long MaxDotsJudged = 500_000;

    private readonly List<(int Index, string FileName)> _judged = [];
    private long _dots;

    /// <summary>Someone who has chosen a style, a threshold or a dither has seen the picture, and means it so.</summary>
    public bool IsWanted =>
        options is { Style: StyleMethod.Plain, Threshold: null, Dither: DitherMethod.None } && _dots < MaxDotsJudged;

    /// <summary>Of an animated file, a few frames that are spread over its length are enough.</summary>
    public bool Wants(int frame, int frameCount)
    {
        int step = (frameCount + MaxFramesJudged - 1) / MaxFramesJudged;
        return IsWanted && frame % step == 0;
    }

    public void Include(int index, Tile tile, AssetFile file)
    {
        _judged.Add((index, file.Name));
        _dots += (long)tile.Width * tile.Height;
    }

    public AssetProblem? Warning(Styler styler, IReadOnlyList<DotFrame> frames, CancellationToken ct)
    {
        List<LossCheck> checks = _judged.ConvertAll(tile => new LossCheck(
            styler.Tiles[tile.Index],
            frames[tile.Index],
            options.Invert
        ));
        bool hasBackground = ShareBackground(checks);
        List<(int Index, string FileName, Loss Loss)> lost = [];
        for (int i = 0; i < checks.Count; i++)
        {
            ct.ThrowIfCancellationRequested();
            Loss loss = Judge(checks[i], hasBackground);
            if (loss != Loss.None)
            {
                lost.Add((_judged[i].Index, _judged[i].FileName, loss));
            }
        }

        // An animation may fade in or out.
        if (lost.Count == 0 || (styler.AreFrames && 2 * lost.Count <= checks.Count))
        {
            return null;
        }

        bool hasCells = styler.Tiles.Count > 1 && !styler.AreFrames;
        string where = hasCells ? InCells(lost.ConvertAll(tile => tile.Index)) : "";
        return new AssetProblem(ProblemKind.LostPicture, $"'{lost[0].FileName}' {CauseAndFix(lost[0].Loss, where)}");
    }

    /// <summary>The cells of a photo may have even borders by chance, but they do not share one background.</summary>
    private static bool ShareBackground(List<LossCheck> checks) =>
        checks
            .Select(check => check.Silhouette)
            .OfType<Silhouette>()
            .GroupBy(silhouette => silhouette.Background)
            .Any(alike => alike.Key is null || 2 * alike.Count() >= checks.Count);

    private static Loss Judge(LossCheck check, bool hasBackground)
    {
        Loss ofStrokes = check.OfStrokes();
        Loss ofShape = hasBackground ? check.OfShape() : Loss.None;

        // On paper, a thin stroke that is scaled down looks like a pale shape. On transparency it cannot.
        bool isShapeSurer = ofShape != Loss.None && check.Silhouette is { Background: null };
        return isShapeSurer || ofStrokes == Loss.None ? ofShape : ofStrokes;
    }

    private static string InCells(List<int> cells)
    {
        string named = string.Join(", ", cells.Take(MaxCellsNamed));
        string more = cells.Count > MaxCellsNamed ? $" and {cells.Count - MaxCellsNamed} more" : "";
        return cells.Count == 1 ? $" in cell {named}" : $" in cells {named}{more}";
    }

    private static string CauseAndFix(Loss loss, string where)
    {
        const string OrKeep = "If you want it as it is, set Threshold = 128.";
        if (loss == Loss.ThinStrokes)
        {
            return $"loses its thin strokes{where}: they are too thin or too pale for this size. Set Style = ImageStyle.LineArt. {OrKeep}";
        }

        string part = loss == Loss.MostOfShape ? "most of its shape" : "a large part of its shape";
        return $"loses {part}{where}: it differs too little from the background. Set Style = ImageStyle.Icon. {OrKeep}";
    }
}
