namespace Ks0108Gen.Gpio;

/// <summary>A picture on which swapped or mirrored chips, a wrong select polarity and a faulty data line are plain to see.</summary>
public static class TestCard
{
    // Places within a chip, in dots.
    private const int Margin = 8;
    private const int TitleTop = 4;
    private const int ArrowMiddle = 17;
    private const int ArrowShaftLength = 40;
    private const int ArrowHeadSize = 8;
    private const int StairsTop = 24;
    private const int StepWidth = 6;
    private const int LabelsTop = 32;

    // The card is blank here on every chip. The columns are the same from either side, so mirroring does not move them.
    private const int WarningPage = 5;
    private const int WarningPages = 2;
    private const int WarningColumn = 2;
    private const int WarningWidth = 60;

    /// <summary>What to look for on the card, and the fix for each fault.</summary>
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
            canvas.DrawText(LcdFont.Default, x + Margin, y + TitleTop, $"CHIP {number}");
            DrawArrow(canvas, x + Margin, y + ArrowMiddle);
            for (int line = 0; line < Signals.DataLineCount; line++)
            {
                int left = x + Margin + (StepWidth * line);
                canvas.FillRectangle(left, y + StairsTop + line, StepWidth, 1);
                canvas.DrawText(LcdFont.Default, left, y + LabelsTop, $"{line}");
            }
        }
    }

    /// <summary>
    /// Sends the card a chip at a time, which gets through whatever the polarity, with a warning on it.
    /// A broadcast, which gets through only if the polarity is right, then wipes the warning.
    /// </summary>
    /// <returns>The time that a whole frame took on the bus's clock; null for a bus that is not an <see cref="LcdBus"/>.</returns>
    internal static TimeSpan? Show(IBus bus, Panel panel)
    {
        var display = new Display(new OneChipAtATime(bus), panel) { UseColumnWrap = false };
        Draw(display.Canvas);
        if (bus.CanBroadcast)
        {
            DrawWarning(display.Canvas);
        }

        display.Initialize();
        TimeSpan? frameTime = bus is LcdBus own ? TimeRefresh(display, own.Port.Clock) : null;
        if (bus.CanBroadcast)
        {
            WipeWarning(bus, panel);
        }

        return frameTime;
    }

    // The first frame is not timed, because it includes compiling the code.
    private static TimeSpan TimeRefresh(Display display, HostClock clock)
    {
        long start = clock.Now;
        display.Refresh();
        return TimeSpan.FromTicks((clock.Now - start) / TimeSpan.NanosecondsPerTick);
    }

    private static void DrawWarning(Canvas canvas)
    {
        foreach ((_, int x, int y) in Corners(canvas))
        {
            int top = y + (WarningPage * ChipSize.RowsPerPage);
            canvas.DrawText(LcdFont.Default, x + Margin, top, "WRONG");
            canvas.DrawText(LcdFont.Default, x + Margin, top + ChipSize.RowsPerPage, "POLARITY");
        }
    }

    private static void WipeWarning(IBus bus, Panel panel)
    {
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

    private static void DrawArrow(Canvas canvas, int left, int middle)
    {
        const int HalfHead = ArrowHeadSize / 2;
        int neck = left + ArrowShaftLength;
        canvas.FillRectangle(left, middle - 1, ArrowShaftLength, 3);
        canvas.FillTriangle(neck, middle - HalfHead, neck + ArrowHeadSize, middle, neck, middle + HalfHead);
    }

    private static IEnumerable<(int Number, int X, int Y)> Corners(Canvas canvas)
    {
        int across = canvas.Width / ChipSize.Columns;
        int down = canvas.Height / ChipSize.Rows;
        for (int chip = 0; chip < across * down; chip++)
        {
            yield return (chip + 1, chip % across * ChipSize.Columns, chip / across * ChipSize.Rows);
        }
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
