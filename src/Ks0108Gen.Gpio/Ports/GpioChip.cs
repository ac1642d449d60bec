namespace Ks0108Gen.Gpio;

/// <summary>One of Linux's GPIO chips: a bank of pins with a device file of its own.</summary>
public sealed class GpioChip
{
    internal GpioChip(string path, string label, int lineCount)
    {
        Path = path;
        Label = label;
        LineCount = lineCount;
    }

    /// <summary>The device file, such as "/dev/gpiochip4". Its number can change with the kernel's version.</summary>
    public string Path { get; }

    /// <summary>The name that its driver gives it, such as "pinctrl-rp1".</summary>
    public string Label { get; }

    /// <summary>How many pins it has. They count from 0.</summary>
    public int LineCount { get; }

    /// <summary>The path, the label and the number of lines.</summary>
    public override string ToString() => $"{Path} ({Label}, {LineCount} lines)";
}
