using static System.FormattableString;

namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>Judges the style that a variable font has when no axis is set, which is the only one that is drawn.</summary>
internal static class DefaultStyle
{
    /// <summary>The 'fvar' table has 16 bits after the point.</summary>
    private const double FixedOne = 65536;

    private static readonly Axis[] Axes =
    [
        new("wght", "weight", Regular: 400, Tolerance: 50),
        new("wdth", "width", Regular: 100, Tolerance: 5),
        new("slnt", "slant", Regular: 0, Tolerance: 1),
        new("ital", "italic", Regular: 0, Tolerance: 0.1),
    ];

    /// <summary>A warning if the font has a regular style, and its default is another.</summary>
    public static AssetProblem? Check(AssetFile file, FontTables tables)
    {
        if (tables.Find("fvar") is not { Length: > 0 } fvar)
        {
            return null;
        }

        var defaults = new List<string>();
        var settings = new List<string>();
        foreach (Axis axis in Axes)
        {
            if (IrregularDefault(fvar, axis) is double value)
            {
                defaults.Add(Invariant($"{axis.Name} {value:0.#} where regular is {axis.Regular}"));
                settings.Add(Invariant($"{axis.Tag}={axis.Regular}"));
            }
        }

        if (defaults.Count == 0)
        {
            return null;
        }

        return file.Problem(
            ProblemKind.IrregularDefault,
            $"is a variable font, and is drawn in its default style: {string.Join(", ", defaults)}. Use one of its static files, or make one with 'fonttools varLib.instancer FONT {string.Join(" ", settings)}'."
        );
    }

    private static double? IrregularDefault(ByteView fvar, Axis axis)
    {
        ByteView records = fvar.Follow(4);
        int count = fvar.UInt16(8);
        int recordBytes = fvar.UInt16(10);
        for (int i = 0; i < count; i++)
        {
            ByteView record = records.Slice(i * recordBytes, recordBytes);
            if (FontTables.Tag(record, 0) == axis.Tag)
            {
                double least = record.Int32(4) / FixedOne;
                double initial = record.Int32(8) / FixedOne;
                double most = record.Int32(12) / FixedOne;
                bool hasRegular = least <= axis.Regular && axis.Regular <= most;
                return hasRegular && Math.Abs(initial - axis.Regular) > axis.Tolerance ? initial : null;
            }
        }

        return null;
    }

    private sealed record Axis(string Tag, string Name, int Regular, double Tolerance);
}
