using System.CommandLine;
using Ks0108Gen.Assets;

namespace Ks0108Gen.Tool;

/// <summary>Parses the command line, and turns every failure into a message and an exit code.</summary>
internal static class Cli
{
    public static async Task<int> RunAsync(string[] arguments, Terminal terminal, CancellationToken cancellation)
    {
        var root = new RootCommand(
            "Previews assets, replays bus traces and checks wiring for KS0108 graphic LCDs. Exit codes: 0 success, 1 a failure or a fault found, 2 a wrong command line."
        )
        {
            new PreviewCommand(terminal),
            new ReplayCommand(terminal),
            new DoctorCommand(terminal),
        };

        // A text such as "@home" is not the name of a response file.
        ParseResult parsed = root.Parse(
            arguments is [] ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        try
        {
            RequireNoErrors(parsed);
            var configuration = new InvocationConfiguration
            {
                Output = terminal.Output,
                EnableDefaultExceptionHandler = false,
            };
            return await parsed.InvokeAsync(configuration, cancellation);
        }
        catch (UsageException e)
        {
            Command command = parsed.CommandResult.Command;
            string help = command == root ? "ks0108 --help" : $"ks0108 {command.Name} --help";
            terminal.Error($"{e.Message} See '{help}'.");
            return ExitCode.Misuse;
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
        catch (Exception e)
        {
            ProblemKind? problem = (e as AssetException)?.Problem.Kind;
            string advice = problem == ProblemKind.SizeNeeded ? " Here that is --size, or try --compare." : "";
            terminal.Error(UsageException.WordsOf(e) + advice);
            return problem == ProblemKind.BadOption ? ExitCode.Misuse : ExitCode.Failure;
        }
    }

    private static void RequireNoErrors(ParseResult parsed)
    {
        if (parsed.Errors.Count == 0)
        {
            return;
        }

        if (parsed.UnmatchedTokens.Count > 0)
        {
            throw new UsageException($"'{parsed.UnmatchedTokens[0]}' is no command or option here.");
        }

        throw new UsageException(parsed.Errors[0].Message);
    }
}
