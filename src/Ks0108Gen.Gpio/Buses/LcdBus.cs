using System.Numerics;

namespace Ks0108Gen.Gpio;

/// <summary>
/// A bus to a real module. This one only writes: it holds R/W low, so the module never puts 5 V on the data lines,
/// and it gives each chip its <see cref="BusTiming.BusyTime"/>. It is for one thread at a time, and stays usable after a failed transfer.
/// </summary>
public partial class LcdBus : IBus, IDisposable
{
    private readonly Port _port;
    private readonly AlternatingQueue _queue;
    private bool _isInterrupted;
    private bool _isDisposed;

    internal LcdBus(LcdModule module, Port port)
    {
        Module = module;
        _port = port;
        Driver = new CycleDriver(port, module);
        _queue = new AlternatingQueue(Driver, module.Panel);
        try
        {
            Driver.Open();
        }
        catch
        {
            port.Dispose();
            throw;
        }
    }

    /// <summary>The module that the bus drives.</summary>
    public LcdModule Module { get; }

    /// <summary>The module's size and mirrored chips.</summary>
    public Panel Panel => Module.Panel;

    /// <inheritdoc/>
    public bool CanBroadcast => Module.Selects.CanBroadcast;

    /// <summary>
    /// Whether cycles wait for <see cref="EndUpdate"/> and then go to the chips in turn, so that one is written while another is busy.
    /// Off by default, because some modules may lose a byte when a busy chip is deselected.
    /// It does nothing on an expander that is too slow to gain by it.
    /// </summary>
    public bool AlternateChips
    {
        get;
        set
        {
            EndUpdate();
            field = value;
        }
    }

    /// <summary>Whether the backlight pin is high, as it is at first.</summary>
    /// <exception cref="InvalidOperationException">It is set, and the layout has no backlight pin.</exception>
    public bool Backlight
    {
        get => Driver.Backlight;
        set
        {
            RequirePin(Signals.Backlight, "backlight");
            BeginAfterQueue();
            Driver.Backlight = value;
            _port.Flush();
            End();
        }
    }

    /// <summary>The Linux GPIO chip that the bus drives; null if it was given a controller or an adapter.</summary>
    public GpioChip? GpioChip => _port.Chip;

    /// <summary>
    /// The true I²C or SPI clock in hertz, by which the bus paces its cycles; 0 on GPIO pins. Setting it does not change the clock.
    /// Set it where a bridge runs faster than its settings say, as an FT232H does.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The adapter cannot follow such a clock.</exception>
    /// <exception cref="InvalidOperationException">It is set on a bus on GPIO pins.</exception>
    public int ClockFrequency
    {
        get => (_port as AdapterPort)?.ClockFrequency ?? 0;
        set
        {
            AdapterPort adapter = RequireAdapter();
            EndUpdate();
            adapter.ClockFrequency = value;
        }
    }

    /// <summary>
    /// The most bytes in one transfer: at first 1,024 on I²C and 4,096 on SPI; 0 on GPIO pins.
    /// Lower it for a bridge with a small buffer, such as Firmata.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is less than 4, or more than 8,192 on I²C or 65,536 on SPI.</exception>
    /// <exception cref="InvalidOperationException">It is set on a bus on GPIO pins.</exception>
    public int MaxTransfer
    {
        get => (_port as AdapterPort)?.MaxTransfer ?? 0;
        set
        {
            AdapterPort adapter = RequireAdapter();
            if (value < AdapterPort.SmallestTransfer || value > adapter.LargestTransfer)
            {
                throw new ArgumentOutOfRangeException(
                    nameof(value),
                    value,
                    $"Give a transfer of {AdapterPort.SmallestTransfer} to {adapter.LargestTransfer} bytes."
                );
            }

            EndUpdate();
            adapter.MaxTransfer = value;
        }
    }

    internal CycleDriver Driver { get; }

    internal Port Port => _port;

    /// <inheritdoc/>
    public void WriteInstructions(Chips chips, ReadOnlySpan<byte> instructions) =>
        Write(chips, isData: false, instructions);

    /// <inheritdoc/>
    public void WriteData(Chips chips, ReadOnlySpan<byte> data) => Write(chips, isData: true, data);

    /// <inheritdoc/>
    public void EndUpdate()
    {
        BeginAfterQueue();
        _port.Flush();
        End();
    }

    /// <summary>Pulses the reset pin, as creating the bus does. The display must be initialized again afterwards.</summary>
    /// <exception cref="InvalidOperationException">The layout has no reset pin.</exception>
    public void Reset()
    {
        RequirePin(Signals.NotReset, "reset");
        BeginAfterQueue();
        Driver.Reset();
        End();
    }

    /// <summary>Sends what is still waiting, and lets go of the pins or the device.</summary>
    public void Dispose()
    {
        GC.SuppressFinalize(this);
        if (_isDisposed)
        {
            return;
        }

        _isDisposed = true;
        try
        {
            if (_isInterrupted)
            {
                Recover();
            }

            _queue.Drain();
            Driver.Park();
        }
        catch (Exception) when (_isInterrupted)
        {
            // The caller has had this failure already, and may be unwinding from it.
        }
        finally
        {
            _port.Dispose();
        }
    }

    /// <summary>Starts work that must follow every earlier write.</summary>
    private protected void BeginAfterQueue()
    {
        Begin();
        _queue.Drain();
    }

    /// <summary>Ends work on the port. Work that throws never gets here, and so the next begins by recovering.</summary>
    private protected void End() => _isInterrupted = false;

    private protected void RequireChips(Chips chips, bool several)
    {
        if (chips == Chips.None)
        {
            throw new ArgumentException("A cycle selects no chip, so it would be lost. Name a chip.", nameof(chips));
        }

        if ((chips & ~Panel.AllChips) != 0)
        {
            throw new ArgumentException(
                $"A cycle selects {chips & ~Panel.AllChips}, which this bus's {Panel.Width}×{Panel.Height} panel does not have. Give the module the right Panel.",
                nameof(chips)
            );
        }

        if (!several && !BitOperations.IsPow2((int)chips))
        {
            throw new ArgumentException(
                $"A cycle selects several chips ({chips}), which neither a read nor encoded selects can do. Name one chip at a time.",
                nameof(chips)
            );
        }
    }

    private void Write(Chips chips, bool isData, ReadOnlySpan<byte> bytes)
    {
        RequireChips(chips, several: CanBroadcast);
        Begin();
        bool alternates = AlternateChips && _port.GainsByAlternating(HostClock.Nanoseconds(Module.Timing.BusyTime));
        foreach (byte value in bytes)
        {
            if (alternates)
            {
                _queue.Add(chips, isData, value);
            }
            else
            {
                Driver.Write(chips, isData, value);
            }
        }

        End();
    }

    private void Begin()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (_isInterrupted)
        {
            Recover();
        }

        _isInterrupted = true;
    }

    private void Recover()
    {
        _queue.Clear();
        Driver.Recover();
    }

    private AdapterPort RequireAdapter()
    {
        if (_port is not AdapterPort adapter)
        {
            throw new InvalidOperationException(
                "A bus on GPIO pins has no clock and no transfers. Change its pace with BusTiming."
            );
        }

        return adapter;
    }

    private void RequirePin(uint signal, string name)
    {
        if ((_port.Pins.Wired & signal) == 0)
        {
            throw new InvalidOperationException($"The bus has no {name} pin. Wire one, and name it in the PinLayout.");
        }
    }
}
