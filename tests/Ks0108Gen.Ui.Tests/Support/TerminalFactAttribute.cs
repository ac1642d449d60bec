namespace Ks0108Gen.Ui.Tests;

/// <summary>A test that needs util-linux's script, which gives a program a terminal.</summary>
internal sealed class TerminalFactAttribute : FactAttribute
{
    public const string Script = "/usr/bin/script";

    public TerminalFactAttribute()
    {
        if (!OperatingSystem.IsLinux() || !File.Exists(Script))
        {
            Skip = $"It needs Linux's {Script}.";
        }
    }
}
