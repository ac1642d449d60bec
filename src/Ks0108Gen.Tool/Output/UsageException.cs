namespace Ks0108Gen.Tool;

/// <summary>The command line is wrong.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    /// <summary>An exception's message, without the name of the C# parameter that .NET appends.</summary>
    public static string WordsOf(Exception exception) => exception.Message.Split(" (Parameter '")[0];
}
