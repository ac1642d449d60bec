using System.Globalization;
using System.Text.RegularExpressions;

namespace Ks0108Gen.Gpio;

/// <summary>A layout as one line, for options and settings.</summary>
internal static partial class PinLayoutText
{
    private static readonly string[] Keys = ["DB", "RS", "E", "CS", "RW", "RST", "BL"];
    private static readonly char[] Separators = [' ', '\t', '\r', '\n', ';'];

    public static string Format(PinLayout layout)
    {
        List<string> entries = [];
        foreach (string key in Keys)
        {
            string[] wired = [.. Signals.Names.Where(name => KeyOf(name) == key && layout.Wires.ContainsKey(name))];
            if (wired.Length > 0)
            {
                entries.Add($"{key}={string.Join(',', wired.Select(name => layout.Wires[name]))}");
            }
        }

        if (layout.Chip is not null)
        {
            bool needsQuotes = layout.Chip.Any(letter => letter == ';' || char.IsWhiteSpace(letter));
            entries.Add(needsQuotes ? $"CHIP=\"{layout.Chip}\"" : $"CHIP={layout.Chip}");
        }

        return string.Join(' ', entries);
    }

    public static PinLayout Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        MatchCollection chips = ChipEntry().Matches(text);
        if (chips.Count > 1)
        {
            throw Error("CHIP is given twice");
        }

        Dictionary<string, int[]> entries = ReadEntries(ChipEntry().Replace(text, ""));
        try
        {
            var layout = new PinLayout(
                All(entries, "DB"),
                One(entries, "RS"),
                One(entries, "E"),
                All(entries, "CS"),
                Optional(entries, "RW"),
                Optional(entries, "RST"),
                Optional(entries, "BL")
            );
            return chips.Count == 0 ? layout : layout.OnChip(chips[0].Groups["name"].Value);
        }
        catch (ArgumentException refusal)
        {
            throw new FormatException(refusal.Message, refusal);
        }
    }

    /// <summary>"DB3" as "DB".</summary>
    private static string KeyOf(string signal) => string.Concat(signal.Where(char.IsLetter));

    private static Dictionary<string, int[]> ReadEntries(string text)
    {
        var entries = new Dictionary<string, int[]>();
        string compact = SpacedPunctuation().Replace(text, "$1");
        foreach (string entry in compact.Split(Separators, StringSplitOptions.RemoveEmptyEntries))
        {
            string[] sides = entry.ToUpperInvariant().Split('=');
            string key = sides[0];
            if (sides.Length != 2 || !Keys.Contains(key))
            {
                throw Error($"'{entry}' does not set one of {string.Join(", ", Keys)}, CHIP");
            }

            if (entries.ContainsKey(key))
            {
                throw Error($"{key} is given twice");
            }

            entries[key] = [.. sides[1].Split(',').Select(pin => Number(key, pin))];
        }

        return entries;
    }

    private static int[] All(Dictionary<string, int[]> entries, string key)
    {
        if (!entries.TryGetValue(key, out int[]? pins))
        {
            throw Error($"{key} is missing");
        }

        return pins;
    }

    private static int One(Dictionary<string, int[]> entries, string key)
    {
        int[] pins = All(entries, key);
        if (pins.Length > 1)
        {
            throw Error($"{key} has more than one pin");
        }

        return pins[0];
    }

    private static int Optional(Dictionary<string, int[]> entries, string key) =>
        entries.ContainsKey(key) ? One(entries, key) : PinLayout.Unused;

    private static int Number(string key, string pin)
    {
        if (!int.TryParse(pin, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number))
        {
            throw Error($"'{pin}' in {key} is not a pin number");
        }

        return number;
    }

    private static FormatException Error(string cause) =>
        new(
            $"In the pin layout, {cause}. Write it like \"{PinLayout.RaspberryPi}\", and add RW=, RST= and BL= if they are wired."
        );

    // A label may hold spaces, and is then in quotes.
    [GeneratedRegex(
        """(?<![^\s;])CHIP\s*=\s*(?:"(?<name>[^"]*)"|(?<name>[^\s;]*))""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ChipEntry();

    [GeneratedRegex(@"\s*([=,])\s*")]
    private static partial Regex SpacedPunctuation();
}
