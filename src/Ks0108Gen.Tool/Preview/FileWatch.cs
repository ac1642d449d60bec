namespace Ks0108Gen.Tool;

/// <summary>Notices saves by polling, which also works for editors that replace the file, and on network and container mounts.</summary>
internal static class FileWatch
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(150);

    /// <summary>Runs an action now and after every change to the files, or to which files there are, until cancelled.</summary>
    public static void Run(Func<IEnumerable<string>> findFiles, Action action, CancellationToken cancellation)
    {
        string? shown = null;
        string last = Stamp(findFiles());
        do
        {
            // A file that is still being written has changed again by the next look.
            string now = Stamp(findFiles());
            if (now == last && now != shown)
            {
                shown = now;
                action();
            }

            last = now;
        } while (!cancellation.WaitHandle.WaitOne(Interval));
    }

    private static string Stamp(IEnumerable<string> paths) => string.Join('\n', paths.Select(Stamp));

    private static string Stamp(string path)
    {
        var file = new FileInfo(path);
        if (file.Exists && file.ResolveLinkTarget(returnFinalTarget: true) is FileInfo target)
        {
            file = target;
        }

        return file.Exists ? $"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}" : "";
    }
}
