using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>One part of a JPEG file.</summary>
/// <param name="Marker">What it is.</param>
/// <param name="Body">What follows its length.</param>
/// <param name="ScanData">The compressed data after the header of a scan.</param>
internal sealed record JpegSegment(Marker Marker, byte[] Body, ArraySegment<byte> ScanData = default)
{
    public const byte Escape = 0xFF;

    private const int LengthSize = 2;
    private const int PaddingSize = 16;
    private const int RestartCycle = Marker.LastRestart - Marker.FirstRestart + 1;

    /// <summary>The next segment, or null at the end marker. Like viewers, it passes over stray bytes before the marker.</summary>
    public static JpegSegment? Read(ImageSource source, ByteReader data)
    {
        TakeUpToMarker(source, data, checkRestarts: false);
        var marker = (Marker)data.Skip(1).Byte();
        if (marker == Marker.EndOfImage)
        {
            return null;
        }

        int length = data.Big16();
        if (length < LengthSize)
        {
            throw source.Damaged("a segment has no length");
        }

        byte[] body = [.. data.Take(length - LengthSize)];
        return marker == Marker.StartOfScan
            ? new JpegSegment(marker, body, TakeUpToMarker(source, data, checkRestarts: true))
            : new JpegSegment(marker, body);
    }

    /// <summary>A file of these segments, with padding after the data of each scan.</summary>
    public static byte[] Join(IEnumerable<JpegSegment> segments, byte padding)
    {
        var file = new MemoryStream();
        Write([Escape, (byte)Marker.StartOfImage]);
        foreach ((Marker marker, byte[] body, ArraySegment<byte> scanData) in segments)
        {
            int length = LengthSize + body.Length;
            Write([Escape, (byte)marker, (byte)(length >> 8), (byte)length, .. body]);
            if (marker == Marker.StartOfScan)
            {
                file.Write(scanData.Array!, scanData.Offset, scanData.Count);

                // ImageSharp looks for the next marker two bytes at a time. A second escape keeps it from missing one.
                Write([.. Enumerable.Repeat(padding, PaddingSize), Escape]);
            }
        }

        Write([Escape, (byte)Marker.EndOfImage]);
        return file.ToArray();

        void Write(byte[] bytes) => file.Write(bytes, 0, bytes.Length);
    }

    /// <summary>All before the next marker, but for the escapes that may fill the space in front of it.</summary>
    private static ArraySegment<byte> TakeUpToMarker(ImageSource source, ByteReader data, bool checkRestarts)
    {
        byte[] bytes = source.File.Bytes;
        int restarts = 0;
        int end = Array.IndexOf(bytes, Escape, data.Position);
        while (end >= 0 && end + 1 < bytes.Length)
        {
            byte code = bytes[end + 1];
            if ((Marker)code is >= Marker.FirstRestart and <= Marker.LastRestart)
            {
                // Restart markers are numbered in a cycle, which shows when a stretch is lost.
                if (checkRestarts && code != (int)Marker.FirstRestart + (restarts % RestartCycle))
                {
                    throw source.Damaged("a part of its compressed data is missing");
                }

                restarts++;
            }
            else if (code is not (0 or Escape))
            {
                break;
            }

            end = Array.IndexOf(bytes, Escape, end + 1);
        }

        ArraySegment<byte> taken = end < 0 ? data.Rest() : data.Take(end - data.Position);
        int count = taken.Count;
        while (count > 0 && bytes[taken.Offset + count - 1] == Escape)
        {
            count--;
        }

        return new ArraySegment<byte>(bytes, taken.Offset, count);
    }
}
