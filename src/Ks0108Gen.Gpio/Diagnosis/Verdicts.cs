namespace Ks0108Gen.Gpio;

/// <summary>The words of each finding.</summary>
internal sealed class Verdicts(Panel panel, LcdModule? module)
{
    public static Finding StuckBusy(Chips chips) =>
        new(
            FindingKind.StuckBusy,
            chips,
            0,
            $"Busy never clears on {Named(chips)}.",
            "The module's oscillator is not running: check that VDD is 4.75 to 5.25 V, and switch the power off and on."
        );

    public Finding TimedOut(TimeoutException timeout) =>
        new(
            FindingKind.StuckBusy,
            panel.AllChips,
            0,
            $"The bus gave up waiting for the module: {timeout.Message}",
            "Check VDD, RST and DB7, or allow a longer BusyTimeout."
        );

    public Finding StuckInReset(Chips chips) =>
        new(
            FindingKind.StuckInReset,
            chips,
            0,
            $"Reset never ends on {Named(chips)}.",
            $"Hold {Named("RST")} at 3.5 V or more: tie it to 5 V, or drive it through a level shifter."
        );

    public Finding NoAnswer(Chips chips) =>
        chips == panel.AllChips
            ? new(
                FindingKind.NoAnswer,
                chips,
                0,
                "No chip answers.",
                $"Check {Named("VDD")} and {Named("VSS")}, then {Named("E")}, {Named("RW")}, {Named("RS")}, the selects and their polarity, and that a level shifter passes data both ways."
            )
            : new(
                FindingKind.NoAnswer,
                chips,
                0,
                $"There is no answer from {Named(chips)}.",
                $"Check {SelectLines()}, and the panel's size. If they are right, the chip is dead."
            );

    public Finding StuckLine(Chips chips, int line, bool isHigh) =>
        new(
            FindingKind.StuckDataLine,
            chips,
            line,
            $"{Lines(line)} always reads {(isHigh ? "high" : "low")}.",
            $"Look for a short to {(isHigh ? "the supply" : "ground")}, or a broken wire."
        );

    public Finding OpenLine(Chips chips, int line) =>
        new(
            FindingKind.OpenDataLine,
            chips,
            line,
            $"{Lines(line)} does not reach the module.",
            "Check its wire, its solder joint and its pin in the layout."
        );

    public Finding LooseLine(Chips chips, int line) =>
        new(
            FindingKind.Unreliable,
            chips,
            line,
            $"{Lines(line)} is right only some of the time.",
            "Check its wire and its solder joint."
        );

    public Finding ShortedLines(Chips chips, int lines) =>
        new(
            FindingKind.ShortedDataLines,
            chips,
            lines,
            $"{Lines(lines)} follow each other.",
            "Look for a solder bridge, or wires that touch."
        );

    public Finding SwappedLines(int[] reaches)
    {
        int[] wires = [.. Enumerable.Range(0, 8).Where(wire => reaches[wire] != wire)];
        return new(
            FindingKind.SwappedDataLines,
            panel.AllChips,
            wires.Sum(wire => 1 << wire),
            $"Data lines are crossed: {string.Join("; ", wires.Select(wire => $"the wire meant for DB{wire} reaches {Lines(1 << reaches[wire])}"))}.",
            "Move the wires, or reorder the data pins in the layout."
        );
    }

    public Finding WrongPolarity() =>
        new(
            FindingKind.WrongSelectPolarity,
            panel.AllChips,
            0,
            "The select polarity is wrong: the levels for all chips select none.",
            module is null
                ? "Invert the select lines."
                : $"Use ChipSelects.{(module.Selects.IsActiveLow ? "ActiveHigh" : "ActiveLow")}, or a module preset that has it."
        );

    public Finding SelectsOverlap(Chips chips) =>
        new(
            FindingKind.SelectsOverlap,
            chips,
            0,
            $"Writing to another chip also changes {Named(chips)}.",
            $"Check {SelectLines()} for a broken wire or a short, and the panel's size."
        );

    public Finding IgnoresInstructions() =>
        new(
            FindingKind.Unreliable,
            Chips.First,
            0,
            "Data comes back, but instructions do not set the column.",
            $"Check {Named("RS")} and the data lines for a loose contact."
        );

    public Finding LosesBytes(Chips chips, int wrong, int total) =>
        new(
            FindingKind.Unreliable,
            chips,
            0,
            $"At full speed, {wrong} of {total} bytes came back wrong from {Named(chips)}.",
            $"Lengthen BusyTime and the other times in BusTiming, or shorten the wires, above all {Named("E")} and ground."
        );

    private static string Named(Chips chips)
    {
        string[] numbers =
        [
            .. Enumerable
                .Range(0, 4)
                .Where(index => (chips & ChipSets.Only(index)) != 0)
                .Select(index => $"{index + 1}"),
        ];
        return $"chip{(numbers.Length > 1 ? "s" : "")} {Listed(numbers)}";
    }

    private static string Listed(string[] items) =>
        items.Length == 1 ? items[0] : $"{string.Join(", ", items[..^1])} and {items[^1]}";

    private string Named(string signal) =>
        module?.Pinout.ToList().IndexOf(signal) is >= 0 and int index ? $"{signal} (module pin {index + 1})" : signal;

    private string Lines(int lines) =>
        Listed([
            .. Enumerable.Range(0, 8).Where(line => (lines & (1 << line)) != 0).Select(line => Named($"DB{line}")),
        ]);

    private string SelectLines() =>
        module is null
            ? "the selects"
            : Listed([
                .. Enumerable.Range(1, module.Selects.LineCount(module.Panel)).Select(line => Named($"CS{line}")),
            ]);
}
