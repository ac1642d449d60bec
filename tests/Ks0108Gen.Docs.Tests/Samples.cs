namespace Ks0108Gen.Docs.Tests;

internal static class Samples
{
    /// <summary>Runs a sample's program, which the build has put beside the tests, with a decimal point whatever the machine's culture.</summary>
    public static Command Run(string sample, string folder, params string[] arguments) =>
        Command.Run(
            "dotnet",
            folder,
            [Path.Combine(AppContext.BaseDirectory, sample + ".dll"), .. arguments],
            new Dictionary<string, string> { ["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1" }
        );
}
