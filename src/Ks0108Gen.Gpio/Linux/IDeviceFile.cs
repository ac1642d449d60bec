namespace Ks0108Gen.Gpio;

/// <summary>An open chip, or the lines claimed from one.</summary>
internal interface IDeviceFile : IDisposable
{
    /// <summary>Makes one ioctl call, and returns its <see cref="Errno"/>.</summary>
    int Control(uint request, Span<byte> argument);
}
