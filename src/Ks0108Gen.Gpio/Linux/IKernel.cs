namespace Ks0108Gen.Gpio;

/// <summary>What the GPIO code asks of Linux. Tests put the emulator behind it.</summary>
internal interface IKernel
{
    /// <summary>The paths /dev/gpiochip*, which may include links to each other.</summary>
    IEnumerable<string> ListChips();

    /// <summary>The file that a path leads to, through any links.</summary>
    string Resolve(string path);

    /// <exception cref="UnauthorizedAccessException">This user may not open the file.</exception>
    /// <exception cref="IOException">It cannot be opened for another reason.</exception>
    IDeviceFile Open(string path);

    /// <summary>Takes charge of a descriptor that a request returned.</summary>
    IDeviceFile Adopt(int descriptor);
}
