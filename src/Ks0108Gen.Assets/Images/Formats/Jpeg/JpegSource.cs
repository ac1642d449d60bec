using Ks0108Gen.Assets.Images.Decoding;
using SixLabors.ImageSharp.Formats.Jpeg;

namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>A baseline or progressive JPEG. ImageSharp decodes it, from only those segments that make the picture.</summary>
internal sealed class JpegSource : ImageSource
{
    // Encoders write about ten. Each is a pass over the whole picture, and may take only a few bytes.
    private const int MaxScans = 100;

    private const int SampleBits = 8;
    private const int BlockPixels = 64;

    // Adobe's segment ends in a byte that says whether the channels hold luma and chroma.
    private const int AdobeTransformAt = 11;
    private const byte Untransformed = 0;
    private const byte YCbCr = 1;
    private const byte Ycck = 2;

    private readonly List<JpegSegment> _segments = [];
    private readonly JpegChannels _channels;
    private JpegSegment _restartInterval = new(Marker.RestartInterval, [0, 0]);
    private int _scans;
    private bool _isProgressive;
    private bool _hasJfif;
    private bool _hasExif;
    private byte? _adobeTransform;

    public JpegSource(AssetFile file)
        : base(file, "JPEG")
    {
        _channels = new JpegChannels(this);
        ByteReader data = ReadFrom(sizeof(ushort));

        // Phones put videos and depth maps after the end marker, and some cameras leave the marker out.
        while (data.Remaining >= sizeof(ushort) || _isProgressive || !_channels.AreScanned)
        {
            JpegSegment? segment = JpegSegment.Read(this, data);
            if (segment is null)
            {
                break;
            }

            Accept(segment);
        }

        // Each block takes a bit or more, so a wrong size shows before memory is taken for it.
        long scanBits = 8L * _segments.Sum(segment => segment.ScanData.Count);
        if (!_channels.AreScanned || scanBits < (long)Width * Height / BlockPixels)
        {
            throw CutShort();
        }
    }

    public override bool IsLossy => true;

    public static bool Matches(ReadOnlySpan<byte> bytes) =>
        bytes is [JpegSegment.Escape, (byte)Marker.StartOfImage, JpegSegment.Escape, ..];

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        // A photo's first channel is its luma. Left untransformed it comes back exactly, where colours would be clipped.
        byte transform = Transform();
        bool takesLuma = transform == YCbCr && Tones is null;
        byte[] adobe = new byte[AdobeTransformAt + 1];
        "Adobe\0d"u8.CopyTo(adobe);
        adobe[AdobeTransformAt] = takesLuma ? Untransformed : transform;

        JpegSegment[] segments = [new(Marker.Adobe, adobe), .. _segments];
        var pixels = new ImageSharpPixels(this, new JpegDecoder(), Width, Height)
        {
            ToneOf = takesLuma ? pixel => pixel.R : null,
        };
        yield return new RasterFrame(pixels.DecodeWhole(padding => JpegSegment.Join(segments, padding), ct));
    }

    /// <summary>What the channels hold, by the signs that libjpeg goes by.</summary>
    private byte Transform()
    {
        if (_channels.Count == JpegChannels.Cmyk)
        {
            return _adobeTransform is null or Untransformed ? Untransformed : Ycck;
        }

        bool saysRgb = _adobeTransform is null ? _channels.AreNamedRgb : _adobeTransform == Untransformed;
        return saysRgb && !_hasJfif ? Untransformed : YCbCr;
    }

    private void Accept(JpegSegment segment)
    {
        ReadOnlySpan<byte> body = segment.Body;
        switch (segment.Marker)
        {
            case Marker.Baseline or Marker.Extended or Marker.Progressive:
                ReadFrame(segment);
                _segments.Add(segment);
                break;
            case Marker.StartOfScan when _scans == MaxScans:
                throw Unsupported($"more than {MaxScans} scans");
            case Marker.StartOfScan:
                _scans++;
                _channels.ReadScan(segment.Body, _isProgressive);

                // ImageSharp counts on to the next restart from the scan before, unless the interval is said again.
                _segments.Add(_restartInterval);
                _segments.Add(segment);
                break;
            case Marker.HuffmanTables:
                _channels.ReadHuffmanTables(segment.Body);
                _segments.Add(segment);
                break;
            case Marker.QuantisationTables:
                _segments.Add(segment);
                break;
            case Marker.RestartInterval:
                _restartInterval = segment;
                break;
            case Marker.Jfif:
                _hasJfif |= body.StartsWith("JFIF"u8);
                break;
            case Marker.Exif when !_hasExif && body.StartsWith(Exif.Prefix):
                _hasExif = true;
                Orientation = Exif.ReadOrientation(body);
                break;
            case Marker.Adobe when body.Length > AdobeTransformAt && body.StartsWith("Adobe"u8):
                _adobeTransform = body[AdobeTransformAt];
                break;
            case >= Marker.FirstArithmetic and <= Marker.LastArithmetic:
                throw Unsupported("arithmetic coding");
            case > Marker.Progressive and < Marker.FirstArithmetic:
                throw Unsupported("lossless or hierarchical coding");
            case < Marker.Jfif:
                throw Damaged("it holds an unknown marker");
        }
    }

    private void ReadFrame(JpegSegment segment)
    {
        if (_channels.Count > 0)
        {
            throw Damaged("it has two frame headers");
        }

        ByteReader header = ReadPart(new ArraySegment<byte>(segment.Body));
        int precision = header.Byte();
        SetSize(height: header.Big16(), width: header.Big16());
        if (precision != SampleBits)
        {
            throw Unsupported($"{precision} bits a sample");
        }

        _isProgressive = segment.Marker == Marker.Progressive;
        _channels.ReadFrame(segment.Body, header);
    }
}
