namespace Ks0108Gen.Gpio;

/// <summary>Whether each chip answers, and whether each data line carries both levels on its own.</summary>
internal static class EchoCheck
{
    // The bits of a status that a chip always drives low.
    private const int StatusZeros = 0x4F;

    private static readonly int[] Lines = [1, 2, 4, 8, 16, 32, 64, 128];

    public static List<Finding> Run(Probe probe, Panel panel, Verdicts verdicts)
    {
        // The chips share their lines, so the same symptom on several is one finding.
        var chipsBySymptom = new Dictionary<Symptom, Chips>();
        foreach (int index in panel.AllChips.Indices())
        {
            Chips chip = ChipSets.Only(index);
            foreach (Symptom symptom in Examine(probe, chip))
            {
                chipsBySymptom[symptom] = chipsBySymptom.GetValueOrDefault(symptom) | chip;
            }
        }

        return [.. chipsBySymptom.Select(entry => Describe(entry.Key, entry.Value, verdicts))];
    }

    private static List<Symptom> Examine(Probe probe, Chips chip)
    {
        ChipStatus status = probe.StatusAfter(chip, 0x00);
        int floating = status.Value ^ probe.StatusAfter(chip, 0xFF).Value;
        int stuckHigh = probe.Echo(chip, 0x00);
        int working = probe.Echo(chip, 0xFF) & ~stuckHigh;
        if (working == 0)
        {
            return [new Symptom(WhyNothingComesBack(status, floating))];
        }

        List<Symptom> symptoms = [];
        foreach (int line in Lines.Where(line => (working & line) == 0))
        {
            symptoms.Add(
                (floating & line) != 0
                    ? new Symptom(FindingKind.OpenDataLine, line)
                    : new Symptom(FindingKind.StuckDataLine, line, IsHigh: (stuckHigh & line) != 0)
            );
        }

        return symptoms.Count > 0 ? symptoms : FindShorts(probe, chip);
    }

    private static FindingKind WhyNothingComesBack(ChipStatus status, int floating)
    {
        bool isStatus = floating == 0 && (status.Value & StatusZeros) == 0;
        if (isStatus && status.IsInReset)
        {
            return FindingKind.StuckInReset;
        }

        return isStatus && status.IsBusy ? FindingKind.StuckBusy : FindingKind.NoAnswer;
    }

    private static List<Symptom> FindShorts(Probe probe, Chips chip)
    {
        int wrong = 0;
        foreach (int line in Lines)
        {
            wrong |= probe.Echo(chip, (byte)line) ^ line;
        }

        if (wrong == 0)
        {
            return [];
        }

        // A short takes two lines.
        FindingKind kind = int.IsPow2(wrong) ? FindingKind.Unreliable : FindingKind.ShortedDataLines;
        return [new Symptom(kind, wrong)];
    }

    private static Finding Describe(Symptom symptom, Chips chips, Verdicts verdicts) =>
        symptom.Kind switch
        {
            FindingKind.NoAnswer => verdicts.NoAnswer(chips),
            FindingKind.StuckBusy => Verdicts.StuckBusy(chips),
            FindingKind.StuckInReset => verdicts.StuckInReset(chips),
            FindingKind.OpenDataLine => verdicts.OpenLine(chips, symptom.Lines),
            FindingKind.StuckDataLine => verdicts.StuckLine(chips, symptom.Lines, symptom.IsHigh),
            FindingKind.ShortedDataLines => verdicts.ShortedLines(chips, symptom.Lines),
            _ => verdicts.LooseLine(chips, symptom.Lines),
        };

    private readonly record struct Symptom(FindingKind Kind, int Lines = 0, bool IsHigh = false);
}
