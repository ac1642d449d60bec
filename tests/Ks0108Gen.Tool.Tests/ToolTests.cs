namespace Ks0108Gen.Tool.Tests;

/// <summary>Runs the tool in this process, on files in a scratch folder.</summary>
public abstract class ToolTests : IDisposable
{
    private protected ScratchFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>An argument that begins with "~/" is a path in the scratch folder.</summary>
    private protected string[] Expand(string[] arguments) =>
        [
            .. arguments.Select(argument =>
                argument.StartsWith("~/", StringComparison.Ordinal) ? Path.Join(Folder.Root, argument[2..]) : argument
            ),
        ];

    private protected Command Run(params string[] arguments) => RunOn(width: null, styled: false, arguments);

    private protected Command RunOn(int? width, bool styled, params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" },
            errors = new() { NewLine = "\n" };
        int exitCode = Task.Run(() =>
                Cli.RunAsync(Expand(arguments), new Terminal(output, errors, width, styled), default)
            )
            .GetAwaiter()
            .GetResult();
        return new Command(exitCode, output.ToString().ReplaceLineEndings("\n"), errors.ToString());
    }

    private protected string Saved(string name) => Screenshot.LoadPbm(Folder.PathOf(name)).ToString();

    /// <summary>The run ends with this code and one line on standard error, and prints nothing else.</summary>
    private protected void AssertFails(int exitCode, string words, params string[] arguments)
    {
        Command run = Run(arguments);
        Assert.Matches("^error: [^\n]*\n$", run.Error);
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
        Assert.Equal((exitCode, ""), (run.ExitCode, run.Output));
    }
}
