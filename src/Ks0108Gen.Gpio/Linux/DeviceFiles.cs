using System.Runtime.InteropServices;

namespace Ks0108Gen.Gpio;

internal static class DeviceFiles
{
    /// <summary>Makes a request that takes a structure of <see cref="GpioUapi"/>, and returns its <see cref="Errno"/>.</summary>
    public static int Control<T>(this IDeviceFile file, uint request, ref T argument)
        where T : unmanaged
    {
        Span<byte> bytes = MemoryMarshal.AsBytes(new Span<T>(ref argument));
        int error;
        do
        {
            error = file.Control(request, bytes);
        } while (error == Errno.Interrupted);

        return error;
    }
}
