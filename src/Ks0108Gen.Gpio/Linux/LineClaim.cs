using System.Text;

namespace Ks0108Gen.Gpio;

/// <summary>Claims the lines of a layout, and no others. It claims all of them or none.</summary>
internal sealed class LineClaim(IKernel kernel, GpioChip chip, PinLayout pins)
{
    /// <summary>Whether the kernel has version 2 of the interface, which came with Linux 5.10.</summary>
    public bool IsSupported()
    {
        using IDeviceFile file = kernel.Open(chip.Path);
        GpioUapi.LineInfo info = default;
        int error = file.Control(GpioUapi.GetLineInfo, ref info);
        return error is not (Errno.InvalidArgument or Errno.UnknownRequest);
    }

    /// <summary>Returns the file that holds the lines until it is closed.</summary>
    public IDeviceFile Claim(LineOrder order, in GpioUapi.LineConfig config)
    {
        RequirePinsOnChip();
        using IDeviceFile file = kernel.Open(chip.Path);

        // A request that fails half-way has already driven its first lines.
        RequireFree(file);

        var request = new GpioUapi.LineRequest { Config = config, LineCount = (uint)order.Lines.Count };
        for (int line = 0; line < order.Lines.Count; line++)
        {
            request.Offsets[line] = (uint)pins.PinOf(order.Lines[line]);
        }

        // This is the holder that other programs, and gpioinfo, report.
        Encoding.ASCII.GetBytes($"Ks0108Gen, process {Environment.ProcessId}", request.Consumer);
        int error = file.Control(GpioUapi.GetLines, ref request);
        if (error == Errno.None)
        {
            return kernel.Adopt(request.Descriptor);
        }

        // Another program may have been quicker.
        RequireFree(file);
        throw new IOException(
            $"Linux refused the pins \"{pins}\" of {chip}: {Errno.Describe(error)}. An overlay may give one of them another function; 'sudo dmesg' names it. Remove that overlay, or choose other pins."
        );
    }

    /// <summary>Who holds a line of a chip, for a message; null if it is free.</summary>
    public static string? HolderOf(IDeviceFile file, int pin)
    {
        var info = new GpioUapi.LineInfo { Offset = (uint)pin };
        int error = file.Control(GpioUapi.GetLineInfo, ref info);
        if (error != Errno.None || (info.Flags & GpioUapi.UsedFlag) == 0)
        {
            return null;
        }

        // A pin that an overlay gives another function has no consumer.
        string consumer = GpioUapi.Decode(info.Consumer);
        return consumer.Length > 0 ? $"'{consumer}'" : "the kernel";
    }

    private void RequirePinsOnChip()
    {
        foreach ((string signal, int pin) in pins.Wires)
        {
            if (pin >= chip.LineCount)
            {
                throw new ArgumentException(
                    $"{signal} is on pin {pin}, but the pins of {chip} are 0 to {chip.LineCount - 1}. Give each pin's GPIO number on that chip, or name another chip."
                );
            }
        }
    }

    private void RequireFree(IDeviceFile file)
    {
        var pinsByHolder = pins
            .Wires.GroupBy(wire => HolderOf(file, wire.Value), wire => $"pin {wire.Value} ({wire.Key})")
            .Where(group => group.Key is not null);
        string[] holders = [.. pinsByHolder.Select(group => $"{group.Key} holds {string.Join(", ", group)}")];
        if (holders.Length > 0)
        {
            throw new IOException(
                $"Pins of {chip} are in use: {string.Join("; ", holders)}. Stop that program or remove that overlay, or choose other pins."
            );
        }
    }
}
