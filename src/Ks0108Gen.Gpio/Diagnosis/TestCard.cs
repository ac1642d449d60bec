namespace Ks0108Gen.Gpio;

/// <summary>A picture on which swapped or mirrored chips, a wrong select polarity and a faulty data line are plain to see.</summary>
public static class TestCard
{
    // The card is blank here on every chip. The columns are the same from either side, so mirroring does not move them.
    private const int WarningPage = 5;
    private const int WarningPages = 2;
    private const int WarningColumn = 2;
    private const int WarningWidth = 60;

    /// <summary>What to look for on the card, and the mend for each fault.</summary>
    public static IReadOnlyList<string> Checklist { get; } =
    [
        "If the glass is blank or all dark, turn the contrast; then check the power, RST, E and RS.",
        "If it says WRONG POLARITY, change the selects from active high to active low, or back.",
        "The chips are numbered from 1, left to right and then down. If not, swap their selects (ChipSelects.Swap).",
        "Each arrow points right and the text reads normally. If not, name those chips as mirrored in the Panel.",
        "Each chip has eight even steps, DB0 at the top to DB7. A missing or misplaced step, or stripes, is that data line.",
        "One unbroken frame runs round the whole glass.",
    ];

    /// <summary>Draws the card over the whole of a canvas of the panel's size.</summary>
    public static void Draw(Canvas canvas)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        canvas.Clear();
        canvas.DrawRectangle(0, 0, canvas.Width, canvas.Height);
        foreach ((int number, int x, int y) in Corners(canvas))
        {
            canvas.DrawText(LcdFont.Default, x + 8, y + 4, $"CHIP {number}");
            canvas.FillRectangle(x + 8, y + 16, 40, 3);
            canvas.FillTriangle(x + 48, y + 13, x + 56, y + 17, x + 48, y + 21);
            for (int line = 0; line < 8; line++)
            {
                canvas.FillRectangle(x + 8 + (6 * line), y + 24 + line, 6, 1);
                canvas.DrawText(LcdFont.Default, x + 8 + (6 * line), y + 32, $"{line}");
            }
        }
    }

    /// <summary>
    /// Sends the card a chip at a time, which gets through whatever the polarity, with a warning on it.
    /// A broadcast, which gets through only if the polarity is right, then wipes the warning.
    /// </summary>
    internal static void Show(IBus bus, Panel panel)
    {
        var display = new Display(new OneChipAtATime(bus), panel) { UseColumnWrap = false };
        Draw(display.Canvas);
        if (!bus.CanBroadcast)
        {
            display.Initialize();
            return;
        }

        foreach ((_, int x, int y) in Corners(display.Canvas))
        {
            display.Canvas.DrawText(LcdFont.Default, x + 8, y + (8 * WarningPage), "WRONG");
            display.Canvas.DrawText(LcdFont.Default, x + 8, y + (8 * WarningPage) + 8, "POLARITY");
        }

        display.Initialize();
        for (int page = WarningPage; page < WarningPage + WarningPages; page++)
        {
            bus.WriteInstructions(
                panel.AllChips,
                [Instruction.SetPage(new Page(page)), Instruction.SetColumn(new Column(WarningColumn))]
            );
            bus.WriteData(panel.AllChips, new byte[WarningWidth]);
        }

        bus.EndUpdate();
    }

    private static IEnumerable<(int Number, int X, int Y)> Corners(Canvas canvas)
    {
        int across = canvas.Width / 64;
        return Enumerable
            .Range(0, across * (canvas.Height / 64))
            .Select(chip => (chip + 1, chip % across * 64, chip / across * 64));
    }

    private sealed class OneChipAtATime(IBus bus) : IBus
    {
        public bool CanBroadcast => false;

        public void WriteInstructions(Chips chips, ReadOnlySpan<byte> instructions) =>
            bus.WriteInstructions(chips, instructions);

        public void WriteData(Chips chips, ReadOnlySpan<byte> data) => bus.WriteData(chips, data);

        public void EndUpdate() => bus.EndUpdate();
    }
}
