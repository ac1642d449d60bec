namespace Ks0108Gen.Gpio;

/// <summary>Whether the selects reach all chips together, and each alone.</summary>
internal static class SelectCheck
{
    public static Finding? Run(Probe probe, Panel panel, Verdicts verdicts)
    {
        if (panel.ChipCount == 1)
        {
            return null;
        }

        // With the polarity wrong, the levels for one chip still select others, but the levels for all select none.
        if (probe.Bus.CanBroadcast)
        {
            FillEach(probe, panel, _ => 0x00);
            probe.Fill(panel.AllChips, 0xFF);
            if (ChipsNotHolding(probe, panel, _ => 0xFF) == panel.AllChips)
            {
                return verdicts.WrongPolarity();
            }
        }

        FillEach(probe, panel, chip => (byte)chip);
        Chips overwritten = ChipsNotHolding(probe, panel, chip => (byte)chip);
        return overwritten == Chips.None ? null : verdicts.SelectsOverlap(overwritten);
    }

    private static void FillEach(Probe probe, Panel panel, Func<Chips, byte> value)
    {
        foreach (int index in panel.AllChips.Indices())
        {
            probe.Fill(ChipSets.Only(index), value(ChipSets.Only(index)));
        }
    }

    private static Chips ChipsNotHolding(Probe probe, Panel panel, Func<Chips, byte> value)
    {
        Chips wrong = Chips.None;
        foreach (int index in panel.AllChips.Indices())
        {
            Chips chip = ChipSets.Only(index);
            byte held = probe.ReadAfter(chip, Probe.FirstColumn);
            if (held != value(chip))
            {
                wrong |= chip;
            }
        }

        return wrong;
    }
}
