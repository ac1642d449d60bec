using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>
/// Keeps a panel equal to a <see cref="Canvas"/> in few bus cycles. Prefer it to <see cref="Display"/>, whose name
/// Iot.Device.Bindings hides with a namespace.
/// </summary>
public sealed class LcdDisplay : Display
{
    /// <summary>Sets up a display. Nothing is sent yet.</summary>
    /// <param name="bus">The way to the panel, which is of the bus's own size, or else 128×64.</param>
    public LcdDisplay(IBus bus)
        : base(bus) { }

    /// <summary>Sets up a display. Nothing is sent yet.</summary>
    /// <param name="bus">The way to the panel.</param>
    /// <param name="panel">Its size. If null, the bus's own, or else 128×64.</param>
    public LcdDisplay(IBus bus, Panel? panel)
        : base(bus, panel) { }

    /// <summary>Sets up a display whose picture is turned. Nothing is sent yet.</summary>
    /// <param name="bus">The way to the panel, which is of the bus's own size, or else 128×64.</param>
    /// <param name="rotation">The turn. With a quarter turn, the canvas has the panel's sides swapped.</param>
    public LcdDisplay(IBus bus, Rotation rotation)
        : this(bus, panel: null, rotation) { }

    /// <summary>Sets up a display whose picture is turned. Nothing is sent yet.</summary>
    /// <param name="bus">The way to the panel.</param>
    /// <param name="panel">Its size before the turn. If null, the bus's own, or else 128×64.</param>
    /// <param name="rotation">The turn. With a quarter turn, the canvas has the panel's sides swapped.</param>
    public LcdDisplay(IBus bus, Panel? panel, Rotation rotation)
        : base(
            bus,
            panel,
            QuarterTurnFor(rotation, Panel.Behind(bus, panel)),
            halfTurn: rotation is Rotation.Clockwise180 or Rotation.Clockwise270
        ) => Rotation = rotation;

    /// <summary>How the picture is turned. <see cref="Display.UpsideDown"/> adds a half turn to it.</summary>
    public Rotation Rotation { get; }

    private static QuarterTurn? QuarterTurnFor(Rotation rotation, Panel panel) =>
        rotation switch
        {
            Rotation.None or Rotation.Clockwise180 => null,
            Rotation.Clockwise90 or Rotation.Clockwise270 => new QuarterTurn(
                ChipGrid.Holding(panel.Width, panel.Height)
            ),
            _ => throw new ArgumentOutOfRangeException(
                nameof(rotation),
                "Give one of Rotation's members, such as Rotation.Clockwise90."
            ),
        };
}
