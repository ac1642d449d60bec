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

    /// <summary>How many pixels a dot stands for, rounded up.</summary>
    public long PixelsInDot => (Pixels + Scaled - 1) / Scaled;

    private long Offset => (Dots - Scaled) / 2;

    /// <summary>The pixels under a dot. Lengths are in units of which a dot has <see cref="Pixels"/> and a pixel <see cref="Scaled"/>, so all are whole.</summary>
    public Footprint FootprintOf(int dot)
    {
        long from = (dot - Offset) * Pixels;
        long to = from + Pixels;
        long first = from / Scaled;
        long last = (to - 1) / Scaled;
        if (first == last)
        {
            return new Footprint((int)first, (int)last, FirstWeight: Pixels, InnerWeight: 0, LastWeight: 0);
        }

        long firstWeight = ((first + 1) * Scaled) - from;
        long lastWeight = to - (last * Scaled);
        return new Footprint((int)first, (int)last, firstWeight, InnerWeight: Scaled, lastWeight);
    }

    /// <summary>The pixels whose centres lie in one of the equal parts of a dot, or else the pixel that the part lies in.</summary>
    /// <param name="sample">The part, counted through all the dots.</param>
    /// <param name="fineness">How many parts a dot has.</param>
    public (int First, int Last) PixelsOfSample(int sample, int fineness)
    {
        long samples = Scaled * fineness;
        long from = (sample - (Offset * fineness)) * Pixels;
        int first = (int)((from + (samples / 2)) / samples);
        int end = (int)((from + Pixels + (samples / 2)) / samples);
        int middle = (int)((from + (Pixels / 2)) / samples);
        return end > first ? (first, end - 1) : (middle, middle);
    }
}

/// <summary>A run of pixels, with the weights of the first, of each one between, and of the last.</summary>
internal readonly record struct Footprint(int First, int Last, long FirstWeight, long InnerWeight, long LastWeight)
{
    public long WeightOf(int pixel)
    {
        if (pixel == First)
        {
            return FirstWeight;
        }

        return pixel == Last ? LastWeight : InnerWeight;
    }
}
