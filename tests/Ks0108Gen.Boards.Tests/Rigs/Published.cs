using System.Collections.Concurrent;

// The tests share one machine and one folder of build outputs.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Ks0108Gen.Boards.Tests;

/// <summary>The probe, published as a user would publish a program. Each form is made once in a run.</summary>
internal static class Published
{
    public const string Name = "Ks0108Gen.Boards.Probe";

    // Apart from the projects' own bin and obj, which other tests use meanwhile. A second run finds it built.
    private static readonly string Artifacts = Repository.PathOf("artifacts/boards");
    private static readonly ConcurrentDictionary<string, Lazy<string>> Programs = new();

    public static string NativeProbe => ProbeFor("linux-x64");

    public static string ProbeFor(string runtime) =>
        Programs.GetOrAdd(runtime, new Lazy<string>(() => Publish(runtime))).Value;

    /// <summary>Runs a program that the build has put beside the tests, on this machine.</summary>
    public static string RunHere(string program, string folder, params string[] arguments) =>
        Command
            .Run(
                "dotnet",
                folder,
                [Path.Combine(AppContext.BaseDirectory, program + ".dll"), .. arguments],
                new Dictionary<string, string> { ["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1" }
            )
            .Succeeded();

    private static string Publish(string runtime)
    {
        string[] form = runtime switch
        {
            "linux-x64" => ["-r", runtime, "-p:NativeProbe=true"],
            "linux-arm" => ["-p:Arm32Probe=true"],
            _ => ["-r", runtime, "--self-contained"],
        };

        // The ordinary build has run the analyzers. The native compiler still reports what it cannot compile.
        string[] noAnalyzers = ["-p:RunAnalyzers=false", "-p:EnforceCodeStyleInBuild=false"];
        string output = Path.Combine(Artifacts, runtime);
        string[] arguments = ["publish", .. form, "--artifacts-path", Artifacts, "-o", output, .. noAnalyzers];
        string log = Command.Run("dotnet", Repository.PathOf($"tests/{Name}"), arguments).Succeeded();
        Assert.DoesNotContain("warning IL", log, StringComparison.Ordinal);
        return Path.Combine(output, Name);
    }
}
