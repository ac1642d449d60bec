using System.CommandLine;

namespace Ks0108Gen.Tool;

/// <summary>A flag for each option of the attributes, under the option's own name with hyphens.</summary>
internal sealed class AttributeFlags
{
    private const AssetKinds Images = AssetKinds.Bitmap | AssetKinds.Animation;
    private const AssetKinds Fonts = AssetKinds.Font | AssetKinds.Text;

    private readonly Flag[] _flags =
    [
        Number(
            "Width",
            Images | AssetKinds.Text,
            "Scale to this width in dots; alone, it keeps the aspect. Shaped text wraps in it."
        ),
        Number("Height", Images, "Scale to this height in dots. Alone, it keeps the aspect."),
        Choice<Fit>("Fit", Images, "How the picture meets a width and a height of another aspect."),
        Choice<ArrayLayout>("ArrayLayout", Images, "The order of the bytes in a C array."),
        Text("Transparent", Images, "A colour that counts as transparent, such as \"#FF00FF\"."),
        Number("CropX", Images, "The first column of the source to keep."),
        Number("CropY", Images, "The first row of the source to keep."),
        Number("CropWidth", Images, "How many columns of the source to keep."),
        Number("CropHeight", Images, "How many rows of the source to keep."),
        Number("Rotate", Images, "Turn clockwise by 90, 180 or 270 degrees."),
        Switch("FlipX", Images, "Swap left and right."),
        Switch("FlipY", Images, "Swap top and bottom."),
        Choice<ImageStyle>("Style", Images, "What kind of picture it is."),
        Number("Threshold", Images, "A dot is dark below this brightness, from 1 to 255. By default, 128."),
        Choice<Dither>("Dither", Images, "Show greys as patterns."),
        Switch("Invert", Images, "Swap dark and clear. Transparent pixels stay clear."),
        Switch("Mask", AssetKinds.Bitmap, "Keep a transparency mask."),
        Number("CellWidth", AssetKinds.Bitmap, "Cut a sheet into cells of this width."),
        Number("CellHeight", AssetKinds.Bitmap, "Cut a sheet into cells of this height."),
        Number("CellSpacing", AssetKinds.Bitmap, "The gap between a sheet's cells."),
        Number("X", AssetKinds.Animation, "The column of an animation's left edge."),
        Number("Y", AssetKinds.Animation, "The row of an animation's top edge."),
        Number("FrameDelay", AssetKinds.Animation, "Milliseconds for every frame."),
        Number("Size", Fonts, "A font's pixels per em."),
        Text("Characters", AssetKinds.Font, "The characters for a font to hold."),
        Text("Ranges", AssetKinds.Font, "Code points for a font to hold, such as U+0400-U+04FF."),
        Text("CharactersFrom", AssetKinds.Font, "Files whose characters a font holds, such as \"Strings*.resx\"."),
        Text("Glyphs", AssetKinds.Font, "Icons for a font to hold, by name, such as \"wifi, battery-full\"."),
        Number("Face", Fonts, "Which font of a collection, from 0."),
        Switch("Kerning", AssetKinds.Font, "'--kerning false' leaves out a font's kerning pairs."),
        Switch("TabularFigures", AssetKinds.Font, "Give all figures one width."),
        Number("LineHeight", Fonts, "Rows from one line to the next."),
        Number("Ascent", Fonts, "Rows from the top of a line to its baseline."),
        Choice<HorizontalAlign>("Align", AssetKinds.Text, "Where each line of shaped text lies."),
        Switch("RightToLeft", AssetKinds.Text, "The direction of shaped text, if not that of its first letter."),
        Switch("Trim", AssetKinds.Text, "Cut off the clear margins of shaped text."),
    ];

    public IEnumerable<Option> Options => _flags.Select(flag => flag.Option);

    /// <summary>Whether a flag was given that one kind of asset takes, and another does not.</summary>
    public bool Prefers(ParseResult parsed, AssetKinds kind, AssetKinds over) =>
        Given(parsed).Any(flag => flag.Kinds.HasFlag(kind) && !flag.Kinds.HasFlag(over));

    /// <summary>The flags that were given, none of which may be for another kind of asset.</summary>
    public AttributeValues Read(ParseResult parsed, AssetKinds kind, string path)
    {
        List<(string Name, object Value)> values = [];
        foreach (Flag flag in Given(parsed))
        {
            if (!flag.Kinds.HasFlag(kind))
            {
                throw new UsageException(
                    $"{flag.Option.Name} is no option of [Lcd{kind}], which is what '{path}' is previewed as. Leave it out."
                );
            }

            values.Add((flag.Name, parsed.GetResult(flag.Option)!.GetValueOrDefault<object>()!));
        }

        return new AttributeValues(values);
    }

    private static string FlagOf(string name) => "--" + CommonOptions.Hyphenated(name);

    private static Flag Number(string name, AssetKinds kinds, string description) =>
        new(name, kinds, CommonOptions.Number(FlagOf(name), "N", description));

    private static Flag Switch(string name, AssetKinds kinds, string description) =>
        new(name, kinds, new Option<bool>(FlagOf(name)) { Description = description });

    private static Flag Text(string name, AssetKinds kinds, string description) =>
        new(name, kinds, new Option<string>(FlagOf(name)) { Description = description, HelpName = "TEXT" });

    private static Flag Choice<T>(string name, AssetKinds kinds, string description)
        where T : struct, Enum => new(name, kinds, CommonOptions.Choice<T>(FlagOf(name), description));

    private IEnumerable<Flag> Given(ParseResult parsed) =>
        _flags.Where(flag => parsed.GetResult(flag.Option) is { Implicit: false });

    /// <param name="Name">The option's name in the attribute.</param>
    /// <param name="Kinds">The attributes that have it.</param>
    /// <param name="Option">The flag.</param>
    private sealed record Flag(string Name, AssetKinds Kinds, Option Option);
}
