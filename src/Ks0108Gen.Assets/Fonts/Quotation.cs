namespace Ks0108Gen.Assets.Fonts;

/// <summary>Text from a font or an option, as a message shows it: in quotes, short, and on one line.</summary>
internal static class Quotation
{
    private const int MaxLength = 40;

    public static string Of(string text)
    {
        string shown = text.Length > MaxLength ? text.Substring(0, MaxLength) + "..." : text;
        return $"'{PlainText.OneLine(shown)}'";
    }
}
