using System.Runtime.CompilerServices;

namespace Ks0108Gen.Assets.Outlines.Fitting;

internal readonly record struct Dot(int X, int Y);

/// <summary>The mirror symmetries that a picture must keep. Each is twice the position of its axis, in dots.</summary>
internal readonly record struct Symmetry(int? Across, int? Down)
{
    /// <summary>A dot and its mirror images, without those that lie outside the shape's grid.</summary>
    public List<Dot> Images(Dot dot, Silhouette shape)
    {
        var images = new List<Dot>(4) { dot };
        int x = Reflect(dot.X, Across, shape.Width);
        int y = Reflect(dot.Y, Down, shape.Height);
        if (x != dot.X)
        {
            images.Add(dot with { X = x });
        }

        if (y != dot.Y)
        {
            images.Add(dot with { Y = y });
        }

        if (x != dot.X && y != dot.Y)
        {
            images.Add(new Dot(x, y));
        }

        return images;
    }

    /// <summary>Whether a dot comes before its mirror images, and so stands for them.</summary>
    public bool Leads(Dot dot, Silhouette shape) =>
        Reflect(dot.X, Across, shape.Width) >= dot.X && Reflect(dot.Y, Down, shape.Height) >= dot.Y;

    /// <summary>Whether a leading dot lies beside an axis, so that it and its image are the two halves of one stroke.</summary>
    public bool TouchesOwnImage(Dot dot) => 2 * (dot.X + 1) == Across || 2 * (dot.Y + 1) == Down;

    /// <summary>Makes a shape that is nearly symmetric exactly so, from its left and upper half.</summary>
    [MethodImpl(HotLoop.Optimized)]
    public void Impose(Silhouette shape)
    {
        for (int y = 0; y < shape.Height; y++)
        {
            for (int x = 0; x < shape.Width; x++)
            {
                int sourceX = Math.Min(x, Reflect(x, Across, shape.Width));
                int sourceY = Math.Min(y, Reflect(y, Down, shape.Height));
                Block block = shape.BlockAt(sourceX, sourceY);
                if ((2 * x) + 1 == Across)
                {
                    block = new Block(block.Bits | block.FlippedX().Bits);
                }

                if ((2 * y) + 1 == Down)
                {
                    block = new Block(block.Bits | block.FlippedY().Bits);
                }

                block = sourceX < x ? block.FlippedX() : block;
                shape.SetBlock(x, y, sourceY < y ? block.FlippedY() : block);
            }
        }
    }

    private static int Reflect(int dot, int? mirror, int dots)
    {
        int image = mirror - 1 - dot ?? dot;
        return image >= 0 && image < dots ? image : dot;
    }
}
