namespace Ks0108Gen;

/// <summary>
/// Keeps a panel equal to a <see cref="Canvas"/> in few bus cycles. Prefer it to <see cref="Display"/>, whose name
/// Iot.Device.Bindings hides with a namespace.
/// </summary>
public sealed class LcdDisplay : Display
{
    /// <summary>Sets up a display. Nothing is sent yet.</summary>
    /// <param name="bus">The way to the panel.</param>
    /// <param name="panel">Its size. If null, the bus's own, or else 128×64.</param>
    public LcdDisplay(IBus bus, Panel? panel = null)
        : base(bus, panel) { }
}
