using Ks0108Gen.Assets.Images.Styles;

namespace Ks0108Gen.Assets.Images.Checks;

/// <summary>Judges the tiles of one asset, and words one warning for them all.</summary>
internal sealed class LossReport(ImageOptions options)
{
    private const int MaxCellsNamed = 5;
    private const int MaxFramesJudged = 8;

    // It bounds the time that a vast sheet or a long series takes. The rest is not judged.
    private const long MaxDotsJudged = 500_000;

    private readonly List<int> _judged = [];
    private long _dots;

    /// <summary>Someone who has chosen a style, a threshold or a dither has seen the picture, and means it so.</summary>
    public bool IsWanted =>
        options is { Style: StyleMethod.Plain, Threshold: null, Dither: DitherMethod.None } && _dots < MaxDotsJudged;

    /// <summary>Of an animated file, a few frames that are spread over its length are enough.</summary>
    public bool Wants(int frame, int frameCount) => IsWanted && frame % (((frameCount - 1) / MaxFramesJudged) + 1) == 0;

    public void Include(int index, Tile tile)
    {
        _judged.Add(index);
        _dots += (long)tile.Width * tile.Height;
    }

    public AssetProblem? Warning(AssetFile file, Styler styler, IReadOnlyList<DotFrame> frames, CancellationToken ct)
    {
        List<(int Index, LossCheck Check)> checks = [];
        foreach (int index in _judged)
        {
            ct.ThrowIfCancellationRequested();
            checks.Add((index, new LossCheck(styler.Tiles[index], frames[index], options.Invert)));
        }

        // The cells of a photo may have even borders by chance, but they do not share one background.
        bool shareBackground = checks
            .Where(tile => tile.Check.Silhouette is not null)
            .GroupBy(tile => tile.Check.Silhouette!.Background)
            .Any(alike => alike.Key is null || 2 * alike.Count() >= checks.Count);
        List<(int Index, Loss Loss)> lost =
        [
            .. checks
                .Select(tile => (tile.Index, Loss: Judge(tile.Check, shareBackground)))
                .Where(tile => tile.Loss != Loss.None),
        ];

        // An animation may fade in or out.
        if (lost.Count == 0 || (styler.AreFrames && 2 * lost.Count <= checks.Count))
        {
            return null;
        }

        Loss loss = lost[0].Loss;
        bool hasCells = styler.Tiles.Count > 1 && !styler.AreFrames;
        string where = hasCells ? InCells([.. lost.Select(tile => tile.Index)]) : "";
        return file.Problem(ProblemKind.LostPicture, CauseAndFix(loss, where));
    }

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
