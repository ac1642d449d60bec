using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>Builds an animation's frames from its steps, apart from the canvas so that other drawing cannot spoil them.</summary>
internal sealed class AnimationPlayer
{
    private readonly byte[] _dots = new byte[ChipGrid.MaxChips * ChipGrid.ChipBytes];
    private ulong _hash;
    private int _frame = -1;

    /// <summary>The panel that an animation's steps were planned for.</summary>
    public static ChipGrid GridOf(LcdAnimation animation) =>
        ChipGrid.Holding(animation.X + animation.Width, animation.Y + animation.Height);

    /// <returns>The step that led to the frame, if it follows the last one; otherwise nothing.</returns>
    [MethodImpl(Inlining.ToSaveSpace)]
    public ReadOnlySpan<byte> Seek(LcdAnimation animation, int frame)
    {
        int frameCount = animation.FrameCount;
        ulong hash = animation.Hash;
        bool same = _frame >= 0 && _hash == hash;
        if (same && frame == (_frame + 1) % frameCount)
        {
            _frame = frame;

            // The step from the last frame to the first is stored after all the others.
            int step = frame == 0 ? frameCount : frame;
            return Apply(animation, step);
        }

        if (!same || frame < _frame)
        {
            _dots.AsSpan().Clear();
            _hash = hash;
            _frame = -1;
        }

        while (_frame < frame)
        {
            _frame++;
            Apply(animation, _frame);
        }

        return default;
    }

    /// <summary>Copies the animation's rectangle, and nothing around it.</summary>
    [MethodImpl(Inlining.ToSaveSpace)]
    public void DrawOn(Surface surface, LcdAnimation animation)
    {
        ChipGrid grid = GridOf(animation);
        Bounds area = surface.Whole.Within(Bounds.Of(animation.X, animation.Y, animation.Width, animation.Height));
        Blitter.DrawWithin(area, surface, new PagedDots(_dots, default, grid.Width, grid.Height), 0, 0, DrawMode.Copy);
    }

    private ReadOnlySpan<byte> Apply(LcdAnimation animation, int step)
    {
        ChipGrid grid = GridOf(animation);
        ReadOnlySpan<byte> commands = animation.Step(step);
        var run = new StepReader(commands);
        while (run.MoveNext())
        {
            foreach (int chip in new ChipSet(run.Chips))
            {
                run.Data.CopyTo(_dots.AsSpan(grid.RowOffset(chip, run.Page) + run.Column));
            }
        }

        return commands;
    }
}
