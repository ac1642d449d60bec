using Ks0108Gen.Tool;

return await Cli.RunAsync(args, Terminal.OfConsole(), CancellationToken.None);
