using System.Device.Gpio;

namespace Ks0108Gen.Gpio;

/// <summary>
/// Buttons and a rotary encoder on GPIO pins. A thread of its own reads them every millisecond, so presses and detents
/// are kept while the program sends a frame.
/// </summary>
public sealed class GpioKeys : ILcdKeySource, IDisposable
{
    // Sampling is used, not edge events: System.Device.Gpio raises those on a thread for each pin and without a time,
    // so the order of a knob's two contacts would be lost.
    private static readonly TimeSpan SampleInterval = TimeSpan.FromMilliseconds(1);

    private readonly LcdKeyBuffer _keys = new();
    private readonly object _sampleLock = new();
    private readonly IInputPins _inputs;
    private readonly int[] _pins;
    private readonly KeyLayout _layout;
    private readonly TimeProvider _clock;
    private readonly long _start;
    private readonly IDisposable _sampling;
    private KeyScanner? _scanner;
    private Exception? _failure;
    private bool _disposed;

    /// <summary>Opens the pins and begins to read them.</summary>
    /// <param name="layout">The wiring.</param>
    /// <param name="controller">If null, Linux's own GPIO chip, which is found as for an <see cref="LcdBus"/>.</param>
    /// <param name="shouldDispose">Whether disposing of the keys disposes of the controller that was given.</param>
    /// <param name="clock">The system's if null. With any other, the pins are read by a timer of that clock.</param>
    /// <exception cref="ArgumentException">The layout cannot work, or the controller has one of its pins open.</exception>
    /// <exception cref="IOException">Another program or an overlay holds a pin.</exception>
    /// <exception cref="PlatformNotSupportedException">No controller is given, and the machine has no GPIO that can be used.</exception>
    public GpioKeys(
        KeyLayout layout,
        GpioController? controller = null,
        bool shouldDispose = true,
        TimeProvider? clock = null
    )
        : this(layout, pins => OpenPins(layout, pins, controller, shouldDispose), clock) { }

    internal GpioKeys(KeyLayout layout, Func<int[], IInputPins> openPins, TimeProvider? clock)
    {
        ArgumentNullException.ThrowIfNull(layout);
        _layout = layout;
        _pins = layout.WiredPins();
        _inputs = openPins(_pins);
        _clock = clock ?? TimeProvider.System;
        _start = _clock.GetTimestamp();
        _sampling =
            _clock == TimeProvider.System
                ? new SamplingThread(Sample, SampleInterval)
                : _clock.CreateTimer(_ => Sample(), state: null, dueTime: TimeSpan.Zero, SampleInterval);
    }

    /// <inheritdoc/>
    /// <exception cref="IOException">Reading the pins has failed since the last call. Reading goes on.</exception>
    public LcdKeyPress ReadKey()
    {
        Exception? failure = Interlocked.Exchange(ref _failure, null);
        if (failure is not null)
        {
            throw new IOException(
                $"The keys' pins could not be read: {failure.Message.TrimEnd('.')}. "
                    + "Check the wiring, and keep the controller open for as long as the keys.",
                failure
            );
        }

        return _keys.ReadKey();
    }

    /// <summary>Stops reading, and frees the pins.</summary>
    public void Dispose()
    {
        _sampling.Dispose();
        lock (_sampleLock)
        {
            if (!_disposed)
            {
                _disposed = true;
                _inputs.Dispose();
            }
        }
    }

    private static IInputPins OpenPins(KeyLayout layout, int[] pins, GpioController? controller, bool shouldDispose)
    {
        if (controller is not null)
        {
            PinMode mode = layout.ActiveHigh ? PinMode.InputPullDown : PinMode.InputPullUp;
            return new ControllerInputPins(controller, shouldDispose, pins, mode);
        }

        if (!OperatingSystem.IsLinux())
        {
            throw NoGpio.Error("only Linux's pins are found without a controller", "Pass a GpioController.");
        }

        return new ChipInputPins(new LinuxKernel(), layout, pins);
    }

    private void Sample()
    {
        lock (_sampleLock)
        {
            if (_disposed)
            {
                return;
            }

            try
            {
                uint levels = _inputs.Read();
                _scanner ??= new KeyScanner(_layout, _pins, levels, _keys);
                _scanner.Sample(levels, _clock.GetElapsedTime(_start));
            }
            catch (Exception failure) when (failure is not OutOfMemoryException)
            {
                // On this thread it would end the process, so ReadKey throws it on the program's.
                _failure = failure;
            }
        }
    }
}
