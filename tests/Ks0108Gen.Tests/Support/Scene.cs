namespace Ks0108Gen.Tests;

/// <summary>A canvas of noise with a random clip, and the naive per-dot account of what drawing does to it.</summary>
internal sealed class Scene
{
    private readonly Screenshot _before;
    private readonly Area _clip;
    private (int X, int Y) _origin;

    public Scene(Random random, int width, int height)
    {
        Canvas = new Canvas(width, height);
        _before = FillWithNoise(Canvas, random);
        _clip =
            random.Next(2) == 0
                ? new(0, 0, width, height)
                : new(random.Next(-5, width), random.Next(-5, height), random.Next(-1, width), random.Next(-1, height));
        Canvas.Clip = _clip;
    }

    public Canvas Canvas { get; }

    /// <summary>Moves the origin by a few dots. The assertions then give places as the drawing code did.</summary>
    public Scene WithRandomOrigin(Random random)
    {
        _origin = (random.Next(-9, 10), random.Next(-9, 10));
        Canvas.Origin = _origin;
        return this;
    }

    /// <param name="change">From a dot's place and its old state to its new one.</param>
    public void AssertChanged(Func<int, int, bool, bool> change)
    {
        Canvas.Origin = default;
        AssertPicture(Canvas, (x, y) =>
            x >= _clip.X && x < _clip.X + _clip.Width && y >= _clip.Y && y < _clip.Y + _clip.Height
                ? change(x - _origin.X, y - _origin.Y, _before.GetPixel(x, y))
                : _before.GetPixel(x, y)
        );
    }

    /// <summary>A picture was drawn in a mode. It gives null for a place outside its rectangle.</summary>
    public void AssertDrawn(DrawMode mode, Func<int, int, (bool Dark, bool Opaque)?> picture) =>
        AssertChanged(
            (x, y, was) =>
                picture(x, y) is not (bool dark, bool opaque)
                    ? was
                    : mode switch
                    {
                        DrawMode.Masked => opaque ? dark : was,
                        DrawMode.Copy => dark,
                        DrawMode.Set => was || dark,
                        DrawMode.Clear => was && !dark,
                        _ => was != dark,
                    }
        );

    public void AssertPainted(Ink ink, Func<int, int, bool> covers) =>
        AssertChanged((x, y, was) => covers(x, y) ? ink == Ink.Dark || (ink == Ink.Invert && !was) : was);
}
