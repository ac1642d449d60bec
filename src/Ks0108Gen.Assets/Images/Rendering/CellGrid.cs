using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Rendering;

/// <summary>Cuts a picture into a sheet's cells, or says what would make them fit.</summary>
internal sealed class CellGrid(AssetFile file, ImageOptions options, CellRow across, CellRow down)
{
    private const int WidestLikelyGap = 4;

    private readonly int _spacing = options.CellSpacing ?? 0;

    /// <summary>The cells in reading order. A picture with no cell size is one cell.</summary>
    public IReadOnlyList<PixelRectangle> Cut()
    {
        if (!across.Fits(_spacing))
        {
            throw Misfit(nameof(options.CellWidth), across);
        }

        if (!down.Fits(_spacing))
        {
            throw Misfit(nameof(options.CellHeight), down);
        }

        long columns = across.Count(_spacing);
        long rows = down.Count(_spacing);
        ImageLimits.CheckSheet(file, columns * rows);

        List<PixelRectangle> cells = [];
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                int x = across.Start(column, _spacing);
                int y = down.Start(row, _spacing);
                cells.Add(new PixelRectangle(x, y, across.CellLength, down.CellLength));
            }
        }

        return cells;
    }

    private AssetException Misfit(string option, CellRow row)
    {
        string gaps = _spacing > 0 ? $" with CellSpacing = {_spacing}" : "";
        return file.Error(
            ProblemKind.BadOption,
            $"has {option} = {row.Cell}, which{gaps} does not divide its {across.Dots}x{down.Dots} dots into whole cells. {Advice()}"
        );
    }

    private string Advice()
    {
        int[] spacings = [_spacing, .. Enumerable.Range(0, WidestLikelyGap + 1)];
        foreach (int spacing in spacings)
        {
            if (Fits(across, spacing) && Fits(down, spacing))
            {
                return spacing == 0
                    ? "If the cells touch each other, remove CellSpacing."
                    : $"If there are gaps between the cells, set CellSpacing = {spacing}.";
            }

            if (CanAdviseCrop() && across.HasBorder(spacing) && down.HasBorder(spacing) && spacing > 0)
            {
                return $"If there are gaps between the cells and around them, set CellSpacing = {spacing}, CropX = {spacing}, CropY = {spacing}.";
            }
        }

        return $"Set {string.Join(", ", FittingSizes())}, or crop the picture to whole cells.";

        // A gap after the last cell is too weak a sign: one cell and one gap fit most pictures.
        static bool Fits(CellRow row, int spacing) =>
            row.Cell is null || (row.Fits(spacing) && (spacing == 0 || row.Count(spacing) > 1 || row.Cell == row.Dots));
    }

    /// <summary>A crop is in the source's pixels, so a crop in dots is right only while the two are the same.</summary>
    private bool CanAdviseCrop() =>
        options is { Width: null, Height: null, CropX: null, CropY: null, CropWidth: null, CropHeight: null };

    private IEnumerable<string> FittingSizes()
    {
        if (!across.Fits(_spacing))
        {
            yield return $"CellWidth = {NearestFit(across)}";
        }

        if (!down.Fits(_spacing))
        {
            yield return $"CellHeight = {NearestFit(down)}";
        }
    }

    /// <summary>There always is one, since a single cell can take the whole length.</summary>
    private int NearestFit(CellRow row) =>
        Enumerable
            .Range(1, (int)row.Dots)
            .Where(length => (row with { Cell = length }).Fits(_spacing))
            .OrderBy(length => Math.Abs((long)length - row.CellLength))
            .First();
}
