namespace Ks0108Gen.Assets.Fonts.Bitmaps;

/// <summary>A table of a PCF file. It begins with its format, which gives the layout of the rest.</summary>
internal sealed class PcfTable(ByteView bytes)
{
    private const int RowPaddingMask = 0x3;
    private const int BigEndianFlag = 0x4;
    private const int HighBitFirstFlag = 0x8;
    private const int ScanUnitShift = 4;
    private const int ScanUnitMask = 0x3;
    private const int CompressedMetricsFlag = 0x100;

    private readonly int _format = bytes.Number(0, sizeof(int), bigEndian: false);

    public ByteView Bytes => bytes;

    public bool IsBigEndian => (_format & BigEndianFlag) != 0;

    public bool IsHighBitFirst => (_format & HighBitFirstFlag) != 0;

    public bool HasCompressedMetrics => (_format & CompressedMetricsFlag) != 0;

    /// <summary>A row of dots takes a multiple of this many bytes.</summary>
    public int RowPadding => 1 << (_format & RowPaddingMask);

    public int ScanUnitBytes => 1 << ((_format >> ScanUnitShift) & ScanUnitMask);

    public int UInt16(int at) => bytes.Number(at, sizeof(ushort), IsBigEndian);

    public int Int32(int at) => bytes.Number(at, sizeof(int), IsBigEndian);
}
