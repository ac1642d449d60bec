using System.Runtime.CompilerServices;

namespace Ks0108Gen;

/// <summary>
/// Reads UTF-16 or UTF-8 as characters. Malformed text gives U+FFFD, a tab gives a space, and every kind of line end gives '\n'.
/// </summary>
internal readonly ref struct CodePoints
{
    private const int Malformed = 0xFFFD;

    private readonly ReadOnlySpan<char> _utf16;
    private readonly ReadOnlySpan<byte> _utf8;

    public CodePoints(ReadOnlySpan<char> utf16) => _utf16 = utf16;

    public CodePoints(ReadOnlySpan<byte> utf8) => _utf8 = utf8;

    /// <summary>In code units.</summary>
    public int Length => _utf16.Length + _utf8.Length;

    /// <summary>Reads the character at an index, and moves the index past it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Read(ref int index)
    {
        int unit = UnitAt(index++);
        if (unit is >= ' ' and < 0x80)
        {
            return unit;
        }

        (int character, index) = ReadRest(unit, index);
        return character;
    }

    /// <returns>0 past the end.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int UnitAt(int index) =>
        (uint)index < (uint)_utf16.Length ? _utf16[index]
        : (uint)index < (uint)_utf8.Length ? _utf8[index]
        : 0;

    private (int Character, int Next) ReadRest(int first, int next) =>
        first switch
        {
            '\r' => ('\n', UnitAt(next) == '\n' ? next + 1 : next),
            '\t' => (' ', next),
            >= 0x80 when _utf16.IsEmpty => ReadUtf8(first, next),
            >= 0xD800 and < 0xDC00 when UnitAt(next) is >= 0xDC00 and < 0xE000 => (
                0x10000 + ((first - 0xD800) << 10) + UnitAt(next) - 0xDC00,
                next + 1
            ),
            >= 0xD800 and < 0xE000 => (Malformed, next),
            _ => (first, next),
        };

    private (int Character, int Next) ReadUtf8(int first, int next)
    {
        if (first is < 0xC2 or > 0xF4)
        {
            return (Malformed, next);
        }

        // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
        int low =
            first == 0xE0 ? 0xA0
            : first == 0xF0 ? 0x90
            : 0x80;
        int high =
            first == 0xED ? 0x9F
            : first == 0xF4 ? 0x8F
            : 0xBF;
        int following =
            first < 0xE0 ? 1
            : first < 0xF0 ? 2
            : 3;
        int character = first & (0x3F >> following);
        for (; following > 0; following--, low = 0x80, high = 0xBF)
        {
            int unit = UnitAt(next);
            if (unit < low || unit > high)
            {
                return (Malformed, next);
            }

            character = (character << 6) | (unit & 0x3F);
            next++;
        }

        return (character, next);
    }
}
