namespace Ks0108Gen.Tests;

internal static class Allocations
{
    /// <summary>Runs 50 frames. Only the first may allocate, as .NET sets up a culture's formats or a pool.</summary>
    public static void AssertNone(Action<int> drawFrame)
    {
        drawFrame(0);
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int frame = 1; frame < 50; frame++)
        {
            drawFrame(frame);
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }
}
