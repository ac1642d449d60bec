namespace Ks0108Gen.Tool;

/// <summary>Reads --select, for the driver's selects and the emulator's alike.</summary>
internal static class SelectText
{
    public static T Parse<T>(string text, T high, T low, Func<string, T> encoded) =>
        text.ToUpperInvariant() switch
        {
            "HIGH" => high,
            "LOW" => low,
            ['0' or '1', ..] => encoded(text),
            _ => throw new FormatException("Give high, low, or each chip's code, such as \"00 01 10\"."),
        };
}
