using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Ks0108Gen.Gpio;

/// <summary>The running kernel.</summary>
internal sealed partial class LinuxKernel : IKernel
{
    private const string Devices = "/dev";

    public IEnumerable<string> ListChips() => Directory.Exists(Devices) ? Directory.GetFiles(Devices, "gpiochip*") : [];

    public string Resolve(string path)
    {
        var file = new FileInfo(path);
        FileSystemInfo? target = file.Exists ? file.ResolveLinkTarget(returnFinalTarget: true) : null;
        return (target ?? file).FullName;
    }

    public IDeviceFile Open(string path) =>
        new DeviceFile(File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite));

    public IDeviceFile Adopt(int descriptor) => new DeviceFile(new SafeFileHandle(descriptor, ownsHandle: true));

    // The request is C's unsigned long, which has the size of a pointer.
    [LibraryImport("libc", EntryPoint = "ioctl", SetLastError = true)]
    private static partial int Ioctl(SafeFileHandle file, nuint request, Span<byte> argument);

    private sealed class DeviceFile(SafeFileHandle handle) : IDeviceFile
    {
        public int Control(uint request, Span<byte> argument)
        {
            int result = Ioctl(handle, request, argument);
            return result < 0 ? Marshal.GetLastPInvokeError() : Errno.None;
        }

        public void Dispose() => handle.Dispose();
    }
}
