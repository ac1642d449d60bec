using System.CommandLine;

namespace Ks0108Gen.Tool;

/// <summary>A flag for each option of the attributes, under the option's own name with hyphens.</summary>
internal sealed class AttributeFlags
{
    private const AssetKinds Images = AssetKinds.Bitmap | AssetKinds.Animation;

    private readonly (string Name, AssetKinds Kinds, Option Option)[] _flags =
    [
        Number("Width", Images, "Scale to this width in dots. Alone, it keeps the aspect."),
        Number("Height", Images, "Scale to this height in dots. Alone, it keeps the aspect."),
        (
            "Fit",
            Images,
            CommonOptions.Choice<Fit>("--fit", "How the picture meets a width and a height of another aspect.")
        ),
        Number("CropX", Images, "The first column of the source to keep."),
        Number("CropY", Images, "The first row of the source to keep."),
        Number("CropWidth", Images, "How many columns of the source to keep."),
        Number("CropHeight", Images, "How many rows of the source to keep."),
        Number("Rotate", Images, "Turn clockwise by 90, 180 or 270 degrees."),
        Switch("FlipX", Images, "Swap left and right."),
        Switch("FlipY", Images, "Swap top and bottom."),
        Number("Threshold", Images, "A dot is dark below this brightness, from 1 to 255. By default, 128."),
        ("Dither", Images, CommonOptions.Choice<Dither>("--dither", "Show greys as patterns.")),
        Switch("Invert", Images, "Swap dark and clear. Transparent pixels stay clear."),
        Switch("Mask", AssetKinds.Bitmap, "Keep a transparency mask."),
        Number("CellWidth", AssetKinds.Bitmap, "Cut a sheet into cells of this width."),
        Number("CellHeight", AssetKinds.Bitmap, "Cut a sheet into cells of this height."),
        Number("X", AssetKinds.Animation, "The column of an animation's left edge."),
        Number("Y", AssetKinds.Animation, "The row of an animation's top edge."),
        Number("FrameDelay", AssetKinds.Animation, "Milliseconds for every frame."),
        Number("Size", AssetKinds.Font, "A font's pixels per em."),
        (
            "Characters",
            AssetKinds.Font,
            new Option<string>("--characters") { Description = "The characters for a font to hold.", HelpName = "TEXT" }
        ),
        (
            "Ranges",
            AssetKinds.Font,
            new Option<string>("--ranges")
            {
                Description = "Code points for a font to hold, such as U+0400-U+04FF.",
                HelpName = "TEXT",
            }
        ),
        Number("Face", AssetKinds.Font, "Which font of a collection, from 0."),
        Switch("Kerning", AssetKinds.Font, "'--kerning false' leaves out a font's kerning pairs."),
    ];

    public IEnumerable<Option> Options => _flags.Select(flag => flag.Option);

    /// <summary>The flags that were given, none of which may be for another kind of asset.</summary>
    public AttributeValues Read(ParseResult parsed, AssetKinds kind, string path)
    {
        var given = _flags.Where(flag => parsed.GetResult(flag.Option) is { Implicit: false }).ToList();
        return given.Find(flag => !flag.Kinds.HasFlag(kind)).Option is { } misplaced
            ? throw new UsageException(
                $"{misplaced.Name} is no option of [Lcd{kind}], which is what '{path}' is previewed as. Leave it out."
            )
            : new AttributeValues([
                .. given.Select(flag => (flag.Name, parsed.GetResult(flag.Option)!.GetValueOrDefault<object>()!)),
            ]);
    }

    private static (string, AssetKinds, Option) Number(string name, AssetKinds kinds, string description) =>
        (name, kinds, CommonOptions.Number("--" + CommonOptions.Hyphenated(name), "N", description));

    private static (string, AssetKinds, Option) Switch(string name, AssetKinds kinds, string description) =>
        (name, kinds, new Option<bool>("--" + CommonOptions.Hyphenated(name)) { Description = description });
}
