namespace Ks0108Gen.Ui;

/// <summary>The check that .NET Standard 2.1 lacks.</summary>
internal static class Require
{
    public static void NotNull(object? argument, string name)
    {
        if (argument is null)
        {
            throw new ArgumentNullException(name);
        }
    }
}
