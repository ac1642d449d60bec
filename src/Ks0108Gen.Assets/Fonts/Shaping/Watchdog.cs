using System.Diagnostics;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>
/// Ends the wait for SixLabors.Fonts, which cannot be cancelled. The checks on a font bound its stack and its memory, but
/// a bound on its time that held for every font would refuse real ones. A call that is given up runs on in the background.
/// </summary>
internal sealed class Watchdog(AssetFile font, TimeSpan allowed, CancellationToken ct)
{
    private readonly Stopwatch _waited = new();

    public T Run<T>(Func<T> call)
    {
        Task<T> task = Task.Factory.StartNew(call, ct, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        int milliseconds = (int)Math.Max(0, (allowed - _waited.Elapsed).TotalMilliseconds);
        _waited.Start();
        bool hasEnded = Task.WaitAny([task], milliseconds, ct) == 0;
        _waited.Stop();
        if (!hasEnded)
        {
            throw font.Error(
                ProblemKind.OverLimit,
                $"has rules that take more than {(int)allowed.TotalSeconds} seconds to shape this text. Use another font."
            );
        }

        return task.GetAwaiter().GetResult();
    }
}
