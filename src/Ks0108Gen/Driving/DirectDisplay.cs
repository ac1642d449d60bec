using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>Shows a full-screen bitmap with no frame buffer, as for a splash screen.</summary>
public static class DirectDisplay
{
    /// <summary>
    /// Streams a bitmap's tables to a panel in any state, and then turns it on. A <see cref="Display"/> on the same bus
    /// needs <see cref="Display.Refresh"/> afterwards.
    /// </summary>
    /// <param name="bus">The way to the panel.</param>
    /// <param name="bitmap">A bitmap of the panel's size.</param>
    /// <param name="panel">The panel. If null, the bus's own, or else 128×64.</param>
    public static void Show(IBus bus, LcdBitmap bitmap, Panel? panel = null)
    {
        panel = Panel.Behind(bus, panel);
        if (bitmap.Width != panel.Width || bitmap.Height != panel.Height)
        {
            throw new ArgumentException(
                "The bitmap is not of the panel's size. Give its attribute that Width and Height, or draw it on a Display's Canvas.",
                nameof(bitmap)
            );
        }

        var grid = ChipGrid.Holding(bitmap.Width, bitmap.Height);
        var instructions = new InstructionWriter(bus);
        Span<byte> reversed = stackalloc byte[ChipGrid.ChipSide];
        instructions.SetStartLine(grid.AllChips, 0);
        for (int page = 0; page < ChipGrid.ChipPages; page++)
        {
            instructions.SetPage(grid.AllChips, page);
            instructions.SetColumn(grid.AllChips, 0);
            for (int chip = 0; chip < grid.Count; chip++)
            {
                var selected = (Chips)(1 << chip);
                ReadOnlySpan<byte> strip = bitmap.ChipTable(chip % grid.Across);
                int pageInStrip = (chip / grid.Across * ChipGrid.ChipPages) + page;
                scoped ReadOnlySpan<byte> row = strip.Slice(pageInStrip * ChipGrid.ChipSide, ChipGrid.ChipSide);
                if ((panel.MirroredChips & selected) != 0)
                {
                    row.CopyTo(reversed);
                    reversed.Reverse();
                    row = reversed;
                }

                bus.WriteData(selected, row);
            }
        }

        instructions.SetDisplayOn(grid.AllChips, true);
        bus.EndUpdate();
    }
}
