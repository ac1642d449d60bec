namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>What [LcdText] accepts.</summary>
internal static class TextLimits
{
    /// <summary>Several full screens. The time that SixLabors.Fonts takes grows with the square of a text's length.</summary>
    public const int MaxCharacters = 1000;

    /// <summary>A real font takes a few milliseconds.</summary>
    public const int MaxShapingMilliseconds = 10_000;

    private const int MaxWidth = 16_384;

    public static void Check(AssetFile font, string text, ShapedTextOptions options)
    {
        CheckText(font, text);
        if (options.Width is < 1 or > MaxWidth)
        {
            throw font.Error(
                ProblemKind.BadOption,
                FormattableString.Invariant(
                    $"cannot be drawn with Width = {options.Width}. Give a number of dots from 1 to {MaxWidth}."
                )
            );
        }

        if (options.Align is < LineAlignment.Left or > LineAlignment.Right)
        {
            throw font.Error(
                ProblemKind.BadOption,
                FormattableString.Invariant(
                    $"cannot be drawn with Align = {(int)options.Align}. Choose Left, Center or Right."
                )
            );
        }
    }

    private static void CheckText(AssetFile font, string text)
    {
        if (text.Length > MaxCharacters)
        {
            throw font.Error(
                ProblemKind.OverLimit,
                $"is given a text of {text.Length} characters: the limit is {MaxCharacters}. Split it among several properties."
            );
        }

        foreach (int codePoint in Characters.Of(text))
        {
            if (CodePointKind.IsSurrogate(codePoint))
            {
                throw font.Error(
                    ProblemKind.BadOption,
                    $"is given a text with half of a surrogate pair (U+{codePoint:X4}). Write the whole character."
                );
            }
        }

        if (Characters.Of(text).All(Characters.IsBlank))
        {
            throw font.Error(
                ProblemKind.NoCharacters,
                "is given a text with nothing to draw. Write the text as the second argument of [LcdText]."
            );
        }
    }
}
