namespace Ks0108Gen.Tool;

/// <summary>Notices saves by polling, which also works for editors that replace the file, and on network and container mounts.</summary>
internal static class FileWatch
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(150);

    /// <summary>Runs an action now and after every change to the files that a path names, until cancelled.</summary>
    public static void Run(string path, Action action, CancellationToken cancellation)
    {
        string? shown = null;
        string last = Stamp(path);
        do
        {
            // A file that is still being written has changed again by the next look.
            string now = Stamp(path);
            if (now == last && now != shown)
            {
                shown = now;
                action();
            }

            last = now;
        } while (!cancellation.WaitHandle.WaitOne(Interval));
    }

    private static string Stamp(string path) =>
        string.Join(
            '\n',
            InputFiles
                .Find(path)
                .Select(name =>
                    (File.Exists(name) ? File.ResolveLinkTarget(name, returnFinalTarget: true) as FileInfo : null)
                    ?? new FileInfo(name)
                )
                .Select(file => file.Exists ? $"{file.FullName} {file.Length} {file.LastWriteTimeUtc.Ticks}" : "")
        );
}
