using System.Diagnostics;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>
/// Ends the wait for SixLabors.Fonts, which cannot be cancelled. The checks on a font bound its stack and its memory, but
/// a bound on its time that held for every font would refuse real ones. A call that is given up runs on in the background.
/// </summary>
/// <param name="font">For the error.</param>
/// <param name="allowedMilliseconds">For all slow calls together.</param>
/// <param name="ct">Ends the wait too.</param>
internal sealed class Watchdog(AssetFile font, int allowedMilliseconds, CancellationToken ct)
{
    /// <summary>Quicker calls are not counted, so that a busy machine does not fail a long text.</summary>
    private const int SlowCallMilliseconds = 500;

    private int _remaining = allowedMilliseconds;

    public T Run<T>(Func<T> call)
    {
        var watch = Stopwatch.StartNew();
        Task<T> task = Task.Factory.StartNew(call, ct, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        bool hasEnded = Task.WaitAny([task], Math.Max(0, _remaining), ct) == 0;
        if (watch.ElapsedMilliseconds > SlowCallMilliseconds)
        {
            _remaining -= (int)watch.ElapsedMilliseconds;
        }

        if (!hasEnded)
        {
            throw font.Error(
                ProblemKind.OverLimit,
                "has rules that take far too long to shape this text. Use another font."
            );
        }

        return task.GetAwaiter().GetResult();
    }
}
