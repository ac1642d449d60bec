using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>Builds an animation's frames from its steps, apart from the canvas so that other drawing cannot spoil them.</summary>
internal sealed class AnimationPlayer
{
    private readonly byte[] _dots = new byte[ChipGrid.MaxChips * 512];
    private ulong _hash;
    private int _frame = -1;

    /// <summary>The panel that an animation's steps were planned for.</summary>
    public static ChipGrid GridOf(LcdAnimation animation) =>
        ChipGrid.Holding(animation.X + animation.Width, animation.Y + animation.Height);

    /// <returns>The step that led to the frame, if it follows the last one; otherwise nothing.</returns>
    public ReadOnlySpan<byte> Seek(LcdAnimation animation, int frame)
    {
        bool same = _frame >= 0 && _hash == animation.Hash;
        if (same && frame == (_frame + 1) % animation.FrameCount)
        {
            _frame = frame;
            return Apply(animation, frame == 0 ? animation.FrameCount : frame);
        }

        if (!same || frame < _frame)
        {
            _dots.AsSpan().Clear();
            _hash = animation.Hash;
            _frame = -1;
        }

        while (_frame < frame)
        {
            Apply(animation, ++_frame);
        }

        return default;
    }

    /// <summary>Copies the animation's rectangle, and nothing around it.</summary>
    public void DrawOn(Surface surface, LcdAnimation animation)
    {
        ChipGrid grid = GridOf(animation);
        Bounds clip = surface.Clip;
        surface.Clip = surface.Whole.Within(Bounds.Of(animation.X, animation.Y, animation.Width, animation.Height));
        Blitter.Draw(surface, new PagedDots(_dots, default, grid.Width, grid.Height), 0, 0, DrawMode.Copy);
        surface.Clip = clip;
    }

    private ReadOnlySpan<byte> Apply(LcdAnimation animation, int step)
    {
        ChipGrid grid = GridOf(animation);
        ReadOnlySpan<byte> commands = animation.Step(step);
        for (var run = new StepReader(commands); run.MoveNext(); )
        {
            foreach (int chip in new ChipSet(run.Chips))
            {
                run.Data.CopyTo(_dots.AsSpan(grid.RowOffset(chip, run.Page) + run.Column));
            }
        }

        return commands;
    }
}
