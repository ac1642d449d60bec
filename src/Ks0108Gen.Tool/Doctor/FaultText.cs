using Ks0108Gen.Emulator;

namespace Ks0108Gen.Tool;

/// <summary>Reads --fault.</summary>
internal static class FaultText
{
    public const string Forms =
        "stuck-high:LINE, stuck-low:LINE, open:LINE, swapped:LINE,LINE, shorted:LINE,LINE, dead:CHIP, mirrored:CHIP, swapped-halves, polarity, busy or reset, with lines from 0 to 7 and chips from 1";

    public static ModuleFault Parse(string text) =>
        text.ToLowerInvariant().Split(':', ',') switch
        {
            ["stuck-high", var line] => ModuleFault.StuckDataLine(Line(line), high: true),
            ["stuck-low", var line] => ModuleFault.StuckDataLine(Line(line), high: false),
            ["open", var line] => ModuleFault.OpenDataLine(Line(line)),
            ["swapped", var line, var other] => ModuleFault.SwappedDataLines(Line(line), Line(other)),
            ["shorted", var line, var other] => ModuleFault.ShortedDataLines(Line(line), Line(other)),
            ["dead", var chip] => ModuleFault.DeadChip(Chip(chip)),
            ["mirrored", var chip] => ModuleFault.MirroredChips(Chip(chip)),
            ["swapped-halves"] => ModuleFault.SwappedHalves,
            ["polarity"] => ModuleFault.WrongSelectPolarity,
            ["busy"] => ModuleFault.StuckBusy,
            ["reset"] => ModuleFault.StuckInReset,
            _ => throw Unknown(),
        };

    private static int Line(string text) => Digit(text, first: '0', last: '7');

    private static Chips Chip(string text) => (Chips)(1 << Digit(text, first: '1', last: '4'));

    /// <summary>How far a digit is from the first that is allowed.</summary>
    private static int Digit(string text, char first, char last)
    {
        if (text.Length != 1 || text[0] < first || text[0] > last)
        {
            throw Unknown();
        }

        return text[0] - first;
    }

    private static FormatException Unknown() => new($"Give {Forms}.");
}
