using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>The size of a module, and so the number and order of its chips.</summary>
public sealed class Panel
{
    /// <summary>Describes the usual 128×64 module.</summary>
    public Panel()
    {
        Width = 2 * ChipGrid.ChipSide;
        Height = ChipGrid.ChipSide;
    }

    /// <summary>Describes a module of one to four chips.</summary>
    /// <param name="width">A multiple of 64.</param>
    /// <param name="height">A multiple of 64.</param>
    /// <param name="mirroredChips">The chips whose ADC pin is tied low, so that their columns run from right to left.</param>
    public Panel(int width, int height, Chips mirroredChips = Chips.None)
    {
        if (!IsWholeChips(width) || !IsWholeChips(height) || ChipsIn(width, height) > ChipGrid.MaxChips)
        {
            throw new ArgumentException(
                "A panel is one to four chips of 64×64 dots. Give a size such as 64×64, 128×64, 192×64, 256×64 or 128×128."
            );
        }

        Width = width;
        Height = height;
        MirroredChips = mirroredChips;
        if ((mirroredChips & ~AllChips) != 0)
        {
            throw new ArgumentException(
                "A mirrored chip is not on a panel of this size. Name only chips that the panel has.",
                nameof(mirroredChips)
            );
        }
    }

    /// <summary>The width in dots.</summary>
    public int Width { get; }

    /// <summary>The height in dots.</summary>
    public int Height { get; }

    /// <summary>The chips whose columns run from right to left.</summary>
    public Chips MirroredChips { get; }

    /// <summary>The number of chips.</summary>
    public int ChipCount => (int)ChipsIn(Width, Height);

    /// <summary>Every chip of the panel.</summary>
    public Chips AllChips => (Chips)((1 << ChipCount) - 1);

    /// <summary>The panel that the caller names, or else the bus's own, or else the usual one.</summary>
    internal static Panel Behind(IBus bus, Panel? panel)
    {
        _ = bus ?? throw new ArgumentNullException(nameof(bus));
        Panel? own = bus.Panel;
        if (own is not null && panel is not null && (own.Width != panel.Width || own.Height != panel.Height))
        {
            throw new ArgumentException(
                $"The bus was set up for a {own.Width}×{own.Height} panel, not {panel.Width}×{panel.Height}. Leave the panel out, or give the bus the same one.",
                nameof(panel)
            );
        }

        return panel ?? own ?? new Panel();
    }

    private static bool IsWholeChips(int dots) => dots > 0 && dots % ChipGrid.ChipSide == 0;

    private static long ChipsIn(int width, int height) =>
        (long)(width / ChipGrid.ChipSide) * (height / ChipGrid.ChipSide);
}
