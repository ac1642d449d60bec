namespace Ks0108Gen.Tables;

/// <summary>
/// What is drawn for the few missing characters that formatting puts into text unasked: padding, and the minus signs,
/// narrow spaces and direction marks of many cultures.
/// </summary>
internal static class StandIn
{
    /// <summary>No glyph and no advance.</summary>
    public const int Nothing = -1;

    /// <returns>Another character, <see cref="Nothing"/>, or the same one. A space that the font lacks is a blank.</returns>
    public static int For(int character) =>
        character switch
        {
            0x2212 => '-',
            0x2019 => '\'',
            0x00A0 or 0x2009 or 0x202F => ' ',
            0x061C or 0x200E or 0x200F => Nothing,
            _ => character,
        };
}
