using System.CommandLine;
using Ks0108Gen.Assets;

namespace Ks0108Gen.Tool;

/// <summary>Parses the command line, and turns every failure into a message and an exit code.</summary>
internal static class Cli
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int Misuse = 2;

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
            return parsed.Errors is [var error, ..]
                ? throw new UsageException(
                    parsed.UnmatchedTokens is [var unknown, ..]
                        ? $"'{unknown}' is no command or option here."
                        : error.Message
                )
                : await parsed.InvokeAsync(
                    new InvocationConfiguration { Output = terminal.Output, EnableDefaultExceptionHandler = false },
                    cancellation
                );
        }
        catch (UsageException e)
        {
            terminal.Error(
                $"{e.Message} See 'ks0108 {(parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ")}--help'."
            );
            return Misuse;
        }
        catch (OperationCanceledException)
        {
            // By convention, 128 plus the number of the interrupt signal.
            return 130;
        }
        catch (Exception e)
        {
            terminal.Error(
                UsageException.WordsOf(e)
                    + (
                        e is AssetException { Problem.Kind: ProblemKind.SizeNeeded }
                            ? " Here that is --size, or try --compare."
                            : ""
                    )
            );
            return e is AssetException { Problem.Kind: ProblemKind.BadOption } ? Misuse : Failure;
        }
    }
}
