using Ks0108Gen.Assets.Fonts.Shaping;

namespace Ks0108Gen.Assets.Tests.Fonts.Shaping;

/// <summary>A slow call here ends only when its test does, so no result depends on the machine's speed.</summary>
public sealed class WatchdogTests : IDisposable
{
    private const int NoLimit = int.MaxValue;

    private static readonly AssetFile Font = new("test.font", []);

    private readonly TaskCompletionSource<int> _endOfTest = new();

    public void Dispose() => _endOfTest.SetResult(0);

    [Fact]
    public void GivesUpACallThatPassesTheLimit()
    {
        var watchdog = new Watchdog(Font, allowedMilliseconds: 1, CancellationToken.None);

        AssetProblem problem = Assert.Throws<AssetException>(() => watchdog.Run(SlowCall)).Problem;

        Assert.Equal(ProblemKind.OverLimit, problem.Kind);
        Assert.StartsWith("'test.font' has rules that take far too long", problem.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void PassesOnWhatACallGivesOrThrows()
    {
        var watchdog = new Watchdog(Font, NoLimit, CancellationToken.None);

        Assert.Equal(7, watchdog.Run(() => 7));
        Assert.Throws<InvalidDataException>(() => watchdog.Run<int>(() => throw new InvalidDataException()));
    }

    [Fact]
    public void CancellingEndsTheWaitForARunningCall()
    {
        using var cancellation = new CancellationTokenSource();
        var watchdog = new Watchdog(Font, NoLimit, cancellation.Token);

        Assert.ThrowsAny<OperationCanceledException>(() => watchdog.Run(CancelAndRunOn));

        int CancelAndRunOn()
        {
            cancellation.Cancel();
            return SlowCall();
        }
    }

    private int SlowCall() => _endOfTest.Task.Result;
}
