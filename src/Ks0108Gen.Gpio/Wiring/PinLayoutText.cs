using System.Globalization;
using System.Text.RegularExpressions;

namespace Ks0108Gen.Gpio;

/// <summary>A layout as one line, for options and settings.</summary>
internal static partial class PinLayoutText
{
    private static readonly string[] Keys = ["DB", "RS", "E", "CS", "RW", "RST", "BL"];

    public static string Format(IReadOnlyDictionary<string, int> wires) =>
        string.Join(
            ' ',
            from key in Keys
            let pins = Signals
                .Names.Where(name => name.TrimEnd("01234567".ToCharArray()) == key && wires.ContainsKey(name))
                .Select(name => wires[name])
            where pins.Any()
            select $"{key}={string.Join(',', pins)}"
        );

    public static PinLayout Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        var lines = new Dictionary<string, int[]>();
        foreach (
            string entry in SpacedPunctuation()
                .Replace(text, "$1")
                .Split([' ', '\t', '\r', '\n', ';'], StringSplitOptions.RemoveEmptyEntries)
        )
        {
            if (entry.ToUpperInvariant().Split('=') is not [var key, var pins] || !Keys.Contains(key))
            {
                throw Error($"'{entry}' does not set one of {string.Join(", ", Keys)}");
            }

            if (!lines.TryAdd(key, [.. pins.Split(',').Select(pin => Number(key, pin))]))
            {
                throw Error($"{key} is given twice");
            }
        }

        try
        {
            return new PinLayout(
                All("DB"),
                One("RS"),
                One("E"),
                All("CS"),
                Optional("RW"),
                Optional("RST"),
                Optional("BL")
            );
        }
        catch (ArgumentException refusal)
        {
            throw new FormatException(refusal.Message, refusal);
        }

        int[] All(string key) => lines.GetValueOrDefault(key) ?? throw Error($"{key} is missing");

        int One(string key) => All(key) is [int pin] ? pin : throw Error($"{key} has more than one pin");

        int Optional(string key) => lines.ContainsKey(key) ? One(key) : -1;
    }

    private static int Number(string key, string pin) =>
        int.TryParse(pin, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int number)
            ? number
            : throw Error($"'{pin}' in {key} is not a pin number");

    private static FormatException Error(string cause) =>
        new(
            $"In the pin layout, {cause}. Write it like \"{PinLayout.RaspberryPi}\", and add RW=, RST= and BL= if they are wired."
        );

    [GeneratedRegex(@"\s*([=,])\s*")]
    private static partial Regex SpacedPunctuation();
}
