namespace Ks0108Gen.Gpio;

/// <summary>
/// Calls a method at short intervals. The system's timers would not do: they are several milliseconds coarse, and wait
/// for a free thread of the pool.
/// </summary>
internal sealed class SamplingThread : IDisposable
{
    private readonly Thread _thread;
    private volatile bool _stopping;

    public SamplingThread(Action sample, TimeSpan interval)
    {
        _thread = new Thread(() => Run(sample, interval)) { IsBackground = true, Name = "Ks0108Gen keys" };
        _thread.Start();
    }

    public void Dispose()
    {
        _stopping = true;
        _thread.Join();
    }

    private void Run(Action sample, TimeSpan interval)
    {
        while (!_stopping)
        {
            sample();
            Thread.Sleep(interval);
        }
    }
}
