using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>
/// The segments of a baseline or progressive JPEG. ImageSharp 2.1 is not used, because its floating-point colour
/// conversion depends on the processor, and because it fills in missing data without a word.
/// </summary>
internal sealed class JpegSource : ImageSource
{
    // Encoders write about ten. Each is a pass over the whole picture, and may take only a few bytes.
    private const int MaxScans = 100;

    private readonly JpegTables _tables = new();
    private readonly List<JpegScan> _scans = [];
    private readonly JpegFrame _frame;
    private bool _hasJfif;
    private bool _hasExif;
    private int? _adobeTransform;

    public JpegSource(AssetFile file)
        : base(file, "JPEG")
    {
        ByteReader data = ReadFrom(2);
        JpegFrame? frame = null;

        // Phones put videos and depth maps after the end marker, and some cameras leave the marker out.
        while (
            !(data.Remaining < 2 && frame is { Progressive: false, IsScanned: true })
            && ReadMarker(data) is not Marker.EndOfImage and var marker
        )
        {
            ByteReader segment = ReadPart(
                data.Take(data.Big16() is >= 2 and var length ? length - 2 : throw Damaged("a segment has no length"))
            );
            if (marker is Marker.Baseline or Marker.Extended or Marker.Progressive)
            {
                frame = frame is null ? ReadFrame(segment, marker) : throw Damaged("it has two frame headers");
            }
            else if (marker == Marker.StartOfScan)
            {
                _scans.Add(
                    _scans.Count < MaxScans
                        ? new JpegScan(
                            this,
                            frame ?? throw Damaged("it has no frame header"),
                            _tables,
                            segment,
                            TakeScanData(data)
                        )
                        : throw Unsupported($"more than {MaxScans} scans")
                );
            }
            else
            {
                Accept(marker, segment);
            }
        }

        _frame = frame is { IsScanned: true } ? frame : throw CutShort();
    }

    private enum Marker
    {
        Baseline = 0xC0,
        Extended = 0xC1,
        Progressive = 0xC2,
        HuffmanTables = 0xC4,
        FirstArithmetic = 0xC9,
        LastArithmetic = 0xCF,
        FirstRestart = 0xD0,
        LastRestart = 0xD7,
        EndOfImage = 0xD9,
        StartOfScan = 0xDA,
        QuantisationTables = 0xDB,
        RestartInterval = 0xDD,
        Jfif = 0xE0,
        Exif = 0xE1,
        Adobe = 0xEE,
    }

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        var colours = new JpegColours(_frame, _hasJfif, _adobeTransform);
        foreach (JpegScan scan in _scans)
        {
            scan.Decode(ct);
        }

        yield return new RasterFrame(colours.ToRaster(ct));
    }

    /// <summary>Whether a byte after 0xFF makes a marker that scan data cannot hold.</summary>
    private static bool EndsScan(byte code) =>
        code is not (0 or 0xFF or (>= (byte)Marker.FirstRestart and <= (byte)Marker.LastRestart));

    /// <summary>The next marker. Viewers pass over stray bytes before it, so files that have them go unnoticed.</summary>
    private Marker ReadMarker(ByteReader data)
    {
        TakeScanData(data);
        return (Marker)data.Skip(1).Byte();
    }

    private ArraySegment<byte> TakeScanData(ByteReader data)
    {
        byte[] bytes = File.Bytes;
        int end = data.Position;
        while (
            (end = Array.IndexOf(bytes, (byte)0xFF, end)) >= 0 && end + 1 < bytes.Length && !EndsScan(bytes[end + 1])
        )
        {
            end++;
        }

        return end < 0 ? data.Rest() : data.Take(end - data.Position);
    }

    private JpegFrame ReadFrame(ByteReader segment, Marker marker)
    {
        (int precision, int height, int width) = (segment.Byte(), segment.Big16(), segment.Big16());
        SetSize(width, height);
        return precision == 8
            ? new JpegFrame(this, segment, marker == Marker.Progressive)
            : throw Unsupported($"{precision} bits a sample");
    }

    private void Accept(Marker marker, ByteReader segment)
    {
        switch (marker)
        {
            case Marker.HuffmanTables:
                _tables.ReadHuffman(this, segment);
                break;
            case Marker.QuantisationTables:
                _tables.ReadQuantisation(segment);
                break;
            case Marker.RestartInterval:
                _tables.RestartInterval = segment.Big16();
                break;
            case Marker.Jfif:
                _hasJfif |= segment.Rest().AsSpan().StartsWith("JFIF"u8);
                break;
            case Marker.Exif when !_hasExif && segment.Rest() is var block && block.AsSpan().StartsWith(Exif.Prefix):
                (_hasExif, Orientation) = (true, Exif.ReadOrientation(block));
                break;
            case Marker.Adobe when segment.Remaining >= 12 && segment.Tag() == "Adob":
                _adobeTransform = segment.Skip(7).Byte();
                break;
            case >= Marker.FirstArithmetic and <= Marker.LastArithmetic:
                throw Unsupported("arithmetic coding");
            case > Marker.Progressive and < Marker.FirstArithmetic:
                throw Unsupported("lossless or hierarchical coding");
            case < Marker.Jfif:
                throw Damaged("it holds an unknown marker");
        }
    }
}
