using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Ks0108Gen.Gpio;

/// <summary>
/// The requests and structures of linux/gpio.h, version 2. They hold no pointer and no implicit padding,
/// so they are the same on 32 and 64 bits.
/// </summary>
internal static class GpioUapi
{
    // A request's number holds its direction, its structure's size, the type 0xB4 and a serial number.
    public const uint GetChipInfo = 0x8044B401;
    public const uint GetLineInfo = 0xC100B405;
    public const uint GetLines = 0xC250B407;
    public const uint SetConfig = 0xC110B40D;
    public const uint GetValues = 0xC010B40E;
    public const uint SetValues = 0xC010B40F;

    public const ulong UsedFlag = 1 << 0;
    public const ulong InputFlag = 1 << 2;
    public const ulong OutputFlag = 1 << 3;

    public const uint FlagsAttribute = 1;
    public const uint OutputValuesAttribute = 2;

    private const int NameSize = 32;
    private const int MaxLines = 64;
    private const int MaxAttributes = 10;

    public static string Decode(ReadOnlySpan<byte> name)
    {
        int end = name.IndexOf((byte)0);
        return Encoding.UTF8.GetString(end < 0 ? name : name[..end]);
    }

    [InlineArray(NameSize)]
    public struct Name
    {
        private byte _first;
    }

    [InlineArray(MaxLines)]
    public struct Offsets
    {
        private uint _first;
    }

    [InlineArray(MaxAttributes)]
    public struct LineAttributes
    {
        private LineAttribute _first;
    }

    [StructLayout(LayoutKind.Explicit, Size = 68)]
    public struct ChipInfo
    {
        [FieldOffset(32)]
        public Name Label;

        [FieldOffset(64)]
        public uint LineCount;
    }

    [StructLayout(LayoutKind.Explicit, Size = 256)]
    public struct LineInfo
    {
        [FieldOffset(32)]
        public Name Consumer;

        [FieldOffset(64)]
        public uint Offset;

        [FieldOffset(72)]
        public ulong Flags;
    }

    /// <summary>A setting for the lines in a mask. Bit n of every mask is the n-th line of the request.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 24)]
    public struct LineAttribute
    {
        [FieldOffset(0)]
        public uint Id;

        [FieldOffset(8)]
        public ulong Value;

        [FieldOffset(16)]
        public ulong Mask;
    }

    [StructLayout(LayoutKind.Explicit, Size = 272)]
    public struct LineConfig
    {
        /// <summary>For the lines to which no attribute gives flags.</summary>
        [FieldOffset(0)]
        public ulong Flags;

        [FieldOffset(8)]
        public uint AttributeCount;

        [FieldOffset(32)]
        public LineAttributes Attributes;
    }

    [StructLayout(LayoutKind.Explicit, Size = 592)]
    public struct LineRequest
    {
        [FieldOffset(0)]
        public Offsets Offsets;

        [FieldOffset(256)]
        public Name Consumer;

        [FieldOffset(288)]
        public LineConfig Config;

        [FieldOffset(560)]
        public uint LineCount;

        /// <summary>Set by the kernel. The lines are claimed until it is closed.</summary>
        [FieldOffset(588)]
        public int Descriptor;
    }

    [StructLayout(LayoutKind.Explicit, Size = 16)]
    public struct LineValues
    {
        [FieldOffset(0)]
        public ulong Bits;

        [FieldOffset(8)]
        public ulong Mask;
    }
}
