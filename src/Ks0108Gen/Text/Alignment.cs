namespace Ks0108Gen;

/// <summary>Places a line or a text in the room that it has. The room of a point is 0, less the margins.</summary>
internal static class Alignment
{
    /// <returns>How much of the spare room comes before the line.</returns>
    public static long Offset(HorizontalAlign align, long spare) =>
        align switch
        {
            HorizontalAlign.Center => spare / 2,
            HorizontalAlign.Right => spare,
            _ => 0,
        };

    /// <returns>How much of the spare room comes above the text.</returns>
    public static long Offset(VerticalAlign align, long spare) =>
        align switch
        {
            VerticalAlign.Middle => spare / 2,
            VerticalAlign.Bottom => spare,
            _ => 0,
        };

    public static bool NeedsHeight(VerticalAlign align) => align is VerticalAlign.Middle or VerticalAlign.Bottom;
}
