using System.Device.Gpio;
using System.Runtime.InteropServices;
using System.Text;

namespace Ks0108Gen.Gpio.Tests;

/// <summary>
/// Linux's GPIO character device in front of a virtual module, whose clock checks the timing that a virtual machine cannot.
/// It reads requests by its own offsets. The lines of one call change one by one, first to last and last to first by turns.
/// </summary>
internal sealed class FakeKernel(VirtualModule module, PinLayout pins, Outage outage = null) : IKernel
{
    private const int InputOutputError = 5;
    private const int Busy = 16;
    private const int InvalidArgument = 22;

    private readonly GpioController _controller = module.ConnectGpio(pins.Wires);
    private readonly Outage _outage = outage ?? new Outage();
    private int[] _claimed = [];

    /// <summary>Each chip's label by its path. The module is on whichever is claimed.</summary>
    public Dictionary<string, string> Chips { get; } = [];

    public Dictionary<string, string> Links { get; } = [];

    public HashSet<string> Forbidden { get; } = [];

    public Dictionary<int, string> Holders { get; } = [];

    /// <summary>Runs when lines are requested, and returns the error to fail with, or 0.</summary>
    public Func<int> OnRequest { get; set; } = () => 0;

    public bool HasVersion2 { get; set; } = true;

    /// <summary>The error of the next call on the claimed lines, which then does nothing.</summary>
    public int NextError { get; set; }

    public string Consumer { get; private set; }

    public IReadOnlyList<int> Claimed => _claimed;

    public int OpenFiles { get; private set; }

    public int Calls { get; private set; }

    public int Turns { get; private set; }

    public static FakeKernel Pi5(VirtualModule module, PinLayout pins, Outage outage = null) =>
        new(module, pins, outage)
        {
            Chips = { ["/dev/gpiochip0"] = "gpio-brcmstb@107d508500", ["/dev/gpiochip4"] = "pinctrl-rp1" },
        };

    public LcdBus OpenBus(LcdModule described, PinLayout layout) =>
        new(described, BoardGpio.OpenOnLinux(this, layout, module.Clock));

    public ReadableLcdBus OpenReadableBus(LcdModule described, PinLayout layout) =>
        new(described, BoardGpio.OpenOnLinux(this, layout, module.Clock)) { PollBusyFlag = true };

    public IEnumerable<string> ListChips() => Links.Keys.Concat(Chips.Keys);

    public string Resolve(string path) => Links.GetValueOrDefault(path, path);

    public IDeviceFile Open(string path)
    {
        if (Forbidden.Contains(path))
        {
            throw new UnauthorizedAccessException();
        }

        return Chips.TryGetValue(path, out string label)
            ? new DeviceFile(this, label)
            : throw new FileNotFoundException();
    }

    public IDeviceFile Adopt(int descriptor) => new DeviceFile(this, label: null);

    private static ref T At<T>(Span<byte> bytes, int offset)
        where T : struct => ref MemoryMarshal.AsRef<T>(bytes[offset..]);

    private static bool HasBit(ulong mask, int line) => ((mask >> line) & 1) != 0;

    /// <summary>The value of the first attribute of a kind that covers a line.</summary>
    private static ulong? AttributeOf(Span<byte> config, uint id, int line)
    {
        for (int index = 0; index < At<uint>(config, 8); index++)
        {
            Span<byte> attribute = config[(32 + (24 * index))..];
            if (At<uint>(attribute, 0) == id && HasBit(At<ulong>(attribute, 16), line))
            {
                return At<ulong>(attribute, 8);
            }
        }

        return null;
    }

    private int ControlChip(string label, byte serial, Span<byte> argument)
    {
        switch (serial)
        {
            case 0x01:
                Encoding.UTF8.GetBytes(label, argument[32..64]);
                At<int>(argument, 64) = 54;
                return 0;
            case 0x05 when HasVersion2:
                if (Holders.TryGetValue(At<int>(argument, 64), out string holder))
                {
                    Encoding.UTF8.GetBytes(holder, argument[32..64]);
                    At<ulong>(argument, 72) = 1;
                }

                return 0;
            case 0x07 when HasVersion2:
                return Request(argument);
            default:
                return InvalidArgument;
        }
    }

    private int Request(Span<byte> request)
    {
        int error = OnRequest();
        int[] lines = [.. MemoryMarshal.Cast<byte, int>(request)[..At<int>(request, 560)]];
        if (error != 0 || lines.Any(Holders.ContainsKey))
        {
            return error != 0 ? error : Busy;
        }

        _claimed = lines;
        Consumer = Encoding.UTF8.GetString(request[256..288]).TrimEnd('\0');
        Array.ForEach(lines, pin => _controller.OpenPin(pin));
        Configure(request[288..]);
        return 0;
    }

    private int ControlLines(byte serial, Span<byte> argument)
    {
        Calls++;
        int error = NextError;
        NextError = 0;
        if (error != 0)
        {
            return error;
        }

        try
        {
            switch (serial)
            {
                case 0x0D:
                    Turns++;
                    Configure(argument);
                    return 0;
                case 0x0E:
                    At<ulong>(argument, 0) = Get(At<ulong>(argument, 8));
                    return 0;
                case 0x0F:
                    Set(At<ulong>(argument, 0), At<ulong>(argument, 8));
                    return 0;
                default:
                    return InvalidArgument;
            }
        }
        catch (IOException)
        {
            return InputOutputError;
        }
    }

    private void Configure(Span<byte> config)
    {
        for (int line = 0; line < _claimed.Length; line++)
        {
            ulong flags = AttributeOf(config, id: 1, line) ?? At<ulong>(config, 0);
            bool isOutput = flags == 1 << 3;
            Assert.True(isOutput || flags == 1 << 2);
            Outage.Operation operation = _outage.Begin();
            if (isOutput)
            {
                ulong levels = AttributeOf(config, id: 2, line) ?? 0;
                _controller.Write([new PinValuePair(_claimed[line], HasBit(levels, line))]);
            }

            _controller.SetPinMode(_claimed[line], isOutput ? PinMode.Output : PinMode.Input);
            operation.End();
        }
    }

    private void Set(ulong bits, ulong mask)
    {
        Assert.True(mask != 0);
        bool isBackwards = Calls / 2 % 2 == 0;
        for (int step = 0; step < _claimed.Length; step++)
        {
            int line = isBackwards ? _claimed.Length - 1 - step : step;
            if (HasBit(mask, line))
            {
                Assert.True(_controller.GetPinMode(_claimed[line]) == PinMode.Output);
                Outage.Operation operation = _outage.Begin();
                _controller.Write([new PinValuePair(_claimed[line], HasBit(bits, line))]);
                operation.End();
            }
        }
    }

    private ulong Get(ulong mask)
    {
        _outage.Begin().End();
        ulong bits = 0;
        for (int line = 0; line < _claimed.Length; line++)
        {
            if (HasBit(mask, line) && _controller.Read(_claimed[line]) == PinValue.High)
            {
                bits |= 1ul << line;
            }
        }

        return bits;
    }

    /// <summary>A chip, or with no label the lines claimed from one.</summary>
    private sealed class DeviceFile : IDeviceFile
    {
        private readonly FakeKernel _kernel;
        private readonly string _label;

        public DeviceFile(FakeKernel kernel, string label)
        {
            _kernel = kernel;
            _label = label;
            kernel.OpenFiles++;
        }

        public int Control(uint request, Span<byte> argument)
        {
            uint statedSize = (request >> 16) & 0x3FFF;
            Assert.True(statedSize == argument.Length);
            return _label is null
                ? _kernel.ControlLines((byte)request, argument)
                : _kernel.ControlChip(_label, (byte)request, argument);
        }

        public void Dispose()
        {
            _kernel.OpenFiles--;
            if (_label is null)
            {
                _kernel._claimed = [];
                _kernel._outage.IsDeviceDisposed = true;
            }
        }
    }
}
