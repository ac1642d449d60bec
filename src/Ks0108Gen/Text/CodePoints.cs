using System.Runtime.CompilerServices;
using Ks0108Gen.Planning;

namespace Ks0108Gen;

/// <summary>
/// Reads UTF-16 or UTF-8 as characters. Malformed text gives U+FFFD, a tab gives a space, and every kind of line end gives '\n'.
/// </summary>
internal readonly ref struct CodePoints
{
    public const int FirstPastAscii = 0x80;

    private const int Malformed = 0xFFFD;
    private const int FirstHighSurrogate = 0xD800;
    private const int FirstLowSurrogate = 0xDC00;
    private const int LastLowSurrogate = 0xDFFF;
    private const int FirstSupplementary = 0x10000;
    private const int SurrogateBits = 10;

    // In UTF-8 a lead byte tells the length, and each byte that follows carries six bits.
    private const int FirstLeadOfTwo = 0xC2;
    private const int FirstLeadOfThree = 0xE0;
    private const int LeadOfSurrogates = 0xED;
    private const int FirstLeadOfFour = 0xF0;
    private const int LastLead = 0xF4;
    private const int FirstFollower = 0x80;
    private const int LastFollower = 0xBF;
    private const int FollowerBits = 6;
    private const int FollowerMask = 0x3F;

    private readonly ReadOnlySpan<char> _utf16;
    private readonly ReadOnlySpan<byte> _utf8;

    public CodePoints(ReadOnlySpan<char> utf16) => _utf16 = utf16;

    public CodePoints(ReadOnlySpan<byte> utf8) => _utf8 = utf8;

    /// <summary>In code units.</summary>
    public int Length => _utf16.Length + _utf8.Length;

    /// <summary>Reads the character at an index, and moves the index past it.</summary>
    public int Read(ref int index)
    {
        int unit = UnitAt(index);
        index++;
        if (unit == '\r')
        {
            index += UnitAt(index) == '\n' ? 1 : 0;
            return '\n';
        }

        if (unit < FirstPastAscii)
        {
            return unit == '\t' ? ' ' : unit;
        }

        return _utf16.IsEmpty ? FinishUtf8(unit, ref index) : FinishUtf16(unit, ref index);
    }

    /// <returns>0 past the end.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int UnitAt(int index)
    {
        // Through locals, the compiler sees that the indexes need no second check.
        ReadOnlySpan<char> utf16 = _utf16;
        if ((uint)index < (uint)utf16.Length)
        {
            return utf16[index];
        }

        ReadOnlySpan<byte> utf8 = _utf8;
        return (uint)index < (uint)utf8.Length ? utf8[index] : 0;
    }

    [MethodImpl(Inlining.ToSaveSpace)]
    private int FinishUtf16(int first, ref int index)
    {
        if (first is < FirstHighSurrogate or > LastLowSurrogate)
        {
            return first;
        }

        int second = UnitAt(index);
        if (first >= FirstLowSurrogate || second is < FirstLowSurrogate or > LastLowSurrogate)
        {
            return Malformed;
        }

        index++;
        return FirstSupplementary + ((first - FirstHighSurrogate) << SurrogateBits) + (second - FirstLowSurrogate);
    }

    [MethodImpl(Inlining.ToSaveSpace)]
    private int FinishUtf8(int lead, ref int index)
    {
        if (lead is < FirstLeadOfTwo or > LastLead)
        {
            return Malformed;
        }

        int followers = lead switch
        {
            < FirstLeadOfThree => 1,
            < FirstLeadOfFour => 2,
            _ => 3,
        };

        // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
        (int lowest, int highest) = lead switch
        {
            FirstLeadOfThree => (0xA0, LastFollower),
            LeadOfSurrogates => (FirstFollower, 0x9F),
            FirstLeadOfFour => (0x90, LastFollower),
            LastLead => (FirstFollower, 0x8F),
            _ => (FirstFollower, LastFollower),
        };

        int character = lead & (FollowerMask >> followers);
        for (int i = 0; i < followers; i++)
        {
            int unit = UnitAt(index);
            if (unit < lowest || unit > highest)
            {
                return Malformed;
            }

            character = (character << FollowerBits) | (unit & FollowerMask);
            index++;
            lowest = FirstFollower;
            highest = LastFollower;
        }

        return character;
    }
}
