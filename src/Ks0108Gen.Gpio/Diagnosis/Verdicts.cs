namespace Ks0108Gen.Gpio;

/// <summary>The words of each finding.</summary>
internal sealed class Verdicts(Panel panel, LcdModule? module)
{
    private const int NoLines = 0;

    public static Finding StuckBusy(Chips chips) =>
        new(
            FindingKind.StuckBusy,
            chips,
            NoLines,
            $"Busy never clears on {Named(chips)}.",
            "The module's oscillator is not running: check that VDD is 4.75 to 5.25 V, and switch the power off and on."
        );

    public Finding TimedOut(TimeoutException timeout) =>
        new(
            FindingKind.StuckBusy,
            panel.AllChips,
            NoLines,
            $"The bus gave up waiting for the module: {timeout.Message}",
            "Check VDD, RST and DB7, or allow a longer BusyTimeout."
        );

    public Finding StuckInReset(Chips chips) =>
        new(
            FindingKind.StuckInReset,
            chips,
            NoLines,
            $"Reset never ends on {Named(chips)}.",
            $"Hold {Named("RST")} at 3.5 V or more: tie it to 5 V, or drive it through a level shifter."
        );

    public Finding NoAnswer(Chips chips) =>
        chips == panel.AllChips
            ? new(
                FindingKind.NoAnswer,
                chips,
                NoLines,
                "No chip answers.",
                $"Check {Named("VDD")} and {Named("VSS")}, then {Named("E")}, {Named("RW")}, {Named("RS")}, the selects and their polarity, and that a level shifter passes data both ways."
            )
            : new(
                FindingKind.NoAnswer,
                chips,
                NoLines,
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
        int[] wires = [.. Enumerable.Range(0, reaches.Length).Where(wire => reaches[wire] != wire)];
        IEnumerable<string> crossings = wires.Select(wire =>
            $"the wire meant for DB{wire} reaches {Lines(1 << reaches[wire])}"
        );
        return new(
            FindingKind.SwappedDataLines,
            panel.AllChips,
            wires.Sum(wire => 1 << wire),
            $"Data lines are crossed: {string.Join("; ", crossings)}.",
            "Move the wires, or reorder the data pins in the layout."
        );
    }

    public Finding WrongPolarity()
    {
        string fix = "Invert the select lines.";
        if (module is not null)
        {
            string other = module.Selects.IsActiveLow ? "ActiveHigh" : "ActiveLow";
            fix = $"Use ChipSelects.{other}, or a module preset that has it.";
        }

        return new(
            FindingKind.WrongSelectPolarity,
            panel.AllChips,
            NoLines,
            "The select polarity is wrong: the levels for all chips select none.",
            fix
        );
    }

    public Finding SelectsOverlap(Chips chips) =>
        new(
            FindingKind.SelectsOverlap,
            chips,
            NoLines,
            $"Writing to another chip also changes {Named(chips)}.",
            $"Check {SelectLines()} for a broken wire or a short, and the panel's size."
        );

    public Finding IgnoresInstructions() =>
        new(
            FindingKind.Unreliable,
            Chips.First,
            NoLines,
            "Data comes back, but instructions do not set the column.",
            $"Check {Named("RS")} and the data lines for a loose contact."
        );

    public Finding LosesBytes(Chips chips, int wrong, int total) =>
        new(
            FindingKind.Unreliable,
            chips,
            NoLines,
            $"At full speed, {wrong} of {total} bytes came back wrong from {Named(chips)}.",
            $"Lengthen BusyTime and the other times in BusTiming, or shorten the wires, above all {Named("E")} and ground."
        );

    private static string Named(Chips chips)
    {
        List<string> numbers = [];
        foreach (int index in chips.Indices())
        {
            numbers.Add($"{index + 1}");
        }

        return numbers.Count > 1 ? $"chips {Listed([.. numbers])}" : $"chip {numbers[0]}";
    }

    private static string Listed(string[] items) =>
        items.Length == 1 ? items[0] : $"{string.Join(", ", items[..^1])} and {items[^1]}";

    private string Named(string signal)
    {
        int index = module?.Pinout.ToList().IndexOf(signal) ?? -1;
        return index < 0 ? signal : $"{signal} (module pin {index + 1})";
    }

    private string Lines(int mask)
    {
        IEnumerable<int> lines = Enumerable.Range(0, Signals.DataLineCount).Where(line => (mask & (1 << line)) != 0);
        return Listed([.. lines.Select(line => Named($"DB{line}"))]);
    }

    private string SelectLines()
    {
        if (module is null)
        {
            return "the selects";
        }

        int count = module.Selects.LineCount(module.Panel);
        return Listed([.. Enumerable.Range(1, count).Select(line => Named($"CS{line}"))]);
    }
}
