using System.Reflection;

namespace Ks0108Gen.Assets;

/// <summary>
/// Facts about a file that may be a symbolic link. A link's own length says nothing: it is 0 on Windows, and the length
/// of the target's name on Linux.
/// </summary>
public static class LinkedFile
{
    // .NET has this method. .NET Standard and .NET Framework do not.
    private static readonly MethodInfo? ResolveLinkTarget = typeof(File).GetMethod("ResolveLinkTarget");

    /// <summary>Whether the file is empty, or is a pipe or a device. Opening one of those can wait for ever.</summary>
    public static bool HasNoLength(string path) => TargetOf(path) is { Exists: true, Length: 0 };

    public static DateTime LastWritten(string path) => (TargetOf(path) ?? new FileInfo(path)).LastWriteTimeUtc;

    /// <summary>Null for a link that cannot be followed without opening it.</summary>
    private static FileInfo? TargetOf(string path)
    {
        var file = new FileInfo(path);
        if (!file.Exists || !file.Attributes.HasFlag(FileAttributes.ReparsePoint))
        {
            return file;
        }

        try
        {
            const bool ToFinalTarget = true;
            return ResolveLinkTarget?.Invoke(null, [path, ToFinalTarget]) as FileInfo;
        }
        catch (TargetInvocationException)
        {
            // Links that form a loop. Opening the file reports it.
            return null;
        }
    }
}
