namespace Ks0108Gen.Gpio;

/// <summary>Chooses a chip by its label or by the user's word. It never guesses from a chip's number.</summary>
internal sealed class ChipFinder
{
    private const string HowToName =
        "Name it by its label or its file: PinLayout.OnChip(\"…\") in code, or --chip on the command line.";

    // The header of a Raspberry Pi 5, of a Pi 4, and of every earlier one.
    private static readonly string[] HeaderLabels = ["pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"];

    // The banks inside a Raspberry Pi. A container that is given the wrong device file sees only one of these.
    private static readonly string[] InternalLabels = ["gpio-brcmstb@", "raspberrypi-exp-gpio", "brcmvirt-gpio"];

    private readonly IKernel _kernel;
    private readonly List<GpioChip> _chips = [];
    private readonly List<(string Path, Exception Failure)> _unreadable = [];

    public ChipFinder(IKernel kernel)
    {
        _kernel = kernel;

        // Raspberry Pi OS links gpiochip4 to gpiochip0. Sorting by length first puts gpiochip10 after gpiochip9.
        IEnumerable<string> paths = kernel
            .ListChips()
            .Select(kernel.Resolve)
            .Distinct()
            .OrderBy(path => path.Length)
            .ThenBy(path => path, StringComparer.Ordinal);
        foreach (string path in paths)
        {
            Examine(path);
        }
    }

    /// <summary>Whether the machine has no device file for any chip.</summary>
    public bool FoundNone => _chips.Count == 0 && _unreadable.Count == 0;

    /// <summary>The chip of the board's header, or else the only chip.</summary>
    public GpioChip FindHeader()
    {
        List<GpioChip> headers = _chips.FindAll(chip => HeaderLabels.Contains(chip.Label));
        if (headers.Count == 1)
        {
            return headers[0];
        }

        if (headers.Count == 0)
        {
            RequireAllReadable();
        }

        if (_chips.Count == 1 && !IsInternal(_chips[0]))
        {
            return _chips[0];
        }

        throw new PlatformNotSupportedException(
            $"It is not known which GPIO chip the module is wired to. {ListOfChips()} {HowToName}"
        );
    }

    /// <param name="name">A label, a path, "gpiochip4" or "4".</param>
    public GpioChip Find(string name)
    {
        List<GpioChip> labelled = _chips.FindAll(chip => chip.Label == name);
        if (labelled.Count > 1)
        {
            throw new ArgumentException(
                $"Several GPIO chips have the label '{name}'. {ListOfChips()} Name one by its file."
            );
        }

        string path = _kernel.Resolve(PathOf(name));
        GpioChip? found = labelled.FirstOrDefault() ?? _chips.Find(chip => chip.Path == path);
        if (found is not null)
        {
            return found;
        }

        foreach ((string unreadable, Exception failure) in _unreadable)
        {
            if (unreadable == path)
            {
                throw CannotOpen(path, failure);
            }
        }

        // The label may belong to a chip that could not be asked.
        RequireAllReadable();
        throw new ArgumentException($"There is no GPIO chip '{name}'. {ListOfChips()} {HowToName}");
    }

    private static bool IsInternal(GpioChip chip) =>
        InternalLabels.Any(label => chip.Label.StartsWith(label, StringComparison.Ordinal));

    private static string PathOf(string name)
    {
        if (name.All(char.IsAsciiDigit))
        {
            return $"/dev/gpiochip{name}";
        }

        return name.StartsWith('/') ? name : $"/dev/{name}";
    }

    private static PlatformNotSupportedException CannotOpen(string path, Exception failure)
    {
        if (failure is UnauthorizedAccessException)
        {
            return NoGpio.Error(
                $"this user has no permission to open {path}",
                "Join the group that owns that file ('sudo usermod -aG gpio $USER' on a Raspberry Pi), and log in again.",
                failure
            );
        }

        return NoGpio.Error(
            $"{path} cannot be opened ({failure.Message.TrimEnd('.')})",
            "Check that its driver is loaded, and that a container is given the device.",
            failure
        );
    }

    private void Examine(string path)
    {
        try
        {
            using IDeviceFile file = _kernel.Open(path);
            GpioUapi.ChipInfo info = default;
            int error = file.Control(GpioUapi.GetChipInfo, ref info);
            if (error != Errno.None)
            {
                throw new IOException(Errno.Describe(error));
            }

            _chips.Add(new GpioChip(path, GpioUapi.Decode(info.Label), (int)info.LineCount));
        }
        catch (FileNotFoundException)
        {
            // A link whose chip has gone.
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            _unreadable.Add((path, failure));
        }
    }

    private void RequireAllReadable()
    {
        if (_unreadable.Count > 0)
        {
            throw CannotOpen(_unreadable[0].Path, _unreadable[0].Failure);
        }
    }

    private string ListOfChips() => $"This machine has {string.Join(", ", _chips)}.";
}
