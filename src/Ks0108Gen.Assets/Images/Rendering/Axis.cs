namespace Ks0108Gen.Assets.Images.Rendering;

/// <summary>Maps pixels to dots in one direction. The scaled picture is centred: padded if it is shorter, cropped if longer.</summary>
/// <param name="Pixels">The length of the source.</param>
/// <param name="Scaled">The length that the whole source is scaled to.</param>
/// <param name="Dots">The length of the result.</param>
internal readonly record struct Axis(int Pixels, long Scaled, long Dots)
{
    /// <summary>The first dot that is not padding.</summary>
    public int Start => (int)Math.Max(0, Offset);

    /// <summary>How many dots are not padding.</summary>
    public int Length => (int)Math.Min(Scaled, Dots);

    private long Offset => (Dots - Scaled) / 2;

    /// <summary>The pixels under a dot. Lengths are in units of which a dot has <see cref="Pixels"/> and a pixel <see cref="Scaled"/>, so all are whole.</summary>
    public Footprint FootprintOf(int dot)
    {
        long from = (dot - Offset) * Pixels;
        long to = from + Pixels;
        long first = from / Scaled;
        long last = (to - 1) / Scaled;
        return first == last
            ? new Footprint((int)first, (int)last, Pixels, 0, 0)
            : new Footprint((int)first, (int)last, ((first + 1) * Scaled) - from, Scaled, to - (last * Scaled));
    }
}

/// <summary>A run of pixels, with the weights of the first, of each one between, and of the last.</summary>
internal readonly record struct Footprint(int First, int Last, long FirstWeight, long InnerWeight, long LastWeight);
