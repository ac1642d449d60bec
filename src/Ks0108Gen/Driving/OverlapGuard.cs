namespace Ks0108Gen;

/// <summary>
/// Refuses a call that begins while another is under way. Start each public method with
/// <c>using OverlapGuard.Call call = _guard.Enter();</c>, before it changes anything. Calls do not nest.
/// </summary>
/// <param name="subject">What the message calls the guarded object, such as "display".</param>
internal sealed class OverlapGuard(string subject)
{
    private const int Free = 0;
    private const int Busy = 1;

    private int _state;

    public bool IsBusy => Volatile.Read(ref _state) == Busy;

    /// <exception cref="InvalidOperationException">Another call is under way. It goes on unharmed.</exception>
    public Call Enter()
    {
        if (Interlocked.CompareExchange(ref _state, Busy, Free) != Free)
        {
            ThrowOverlap();
        }

        return new Call(this);
    }

    private void ThrowOverlap() =>
        throw new InvalidOperationException(
            $"The {subject} is in use by another call. It is for one thread at a time: let one thread own it, or hold a lock."
        );

    /// <summary>A call that is under way until this is disposed.</summary>
    internal readonly ref struct Call(OverlapGuard guard)
    {
        public void Dispose() => Volatile.Write(ref guard._state, Free);
    }
}
