using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>Turned text is laid out as if it ran to the right, on a sheet that is then turned about (0, 0).</summary>
internal static class TextTurn
{
    public static Bounds ToCanvas(in Bounds area, Rotation rotation) =>
        rotation switch
        {
            Rotation.Clockwise90 => new(-area.Bottom, area.Left, -area.Top, area.Right),
            Rotation.Clockwise180 => new(-area.Right, -area.Bottom, -area.Left, -area.Top),
            Rotation.Clockwise270 => new(area.Top, -area.Right, area.Bottom, -area.Left),
            _ => area,
        };

    [MethodImpl(Inlining.ToSaveSpace)]
    public static Bounds ToSheet(in Bounds area, Rotation rotation)
    {
        Rotation back = rotation switch
        {
            Rotation.Clockwise90 => Rotation.Clockwise270,
            Rotation.Clockwise270 => Rotation.Clockwise90,
            _ => rotation,
        };
        return ToCanvas(area, back);
    }

    /// <summary>The pen's x, or its y if the text runs up or down, after it has moved along the text from (x, y).</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    public static int Pen(int x, int y, long moved, Rotation rotation) =>
        Bounds.Saturate(
            rotation switch
            {
                Rotation.Clockwise90 => y + moved,
                Rotation.Clockwise180 => x - moved,
                Rotation.Clockwise270 => y - moved,
                _ => x + moved,
            }
        );
}
