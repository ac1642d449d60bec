using static Ks0108Gen.Assets.Tests.Images.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Images.Fixtures;

/// <summary>A JPEG of random coefficients, in the forms that ImageSharp can read but not write.</summary>
internal sealed record JpegFile(int Width, int Height, int Components = 1)
{
    // Every symbol but 255 has a code of eight bits, which is the symbol itself.
    private static readonly byte[] FlatCode =
    [
        .. Enumerable.Range(1, 16).Select(length => (byte)(length == 8 ? 255 : 0)),
        .. Enumerable.Range(0, 255).Select(symbol => (byte)symbol),
    ];

    public bool Progressive { get; init; }

    public int RestartInterval { get; init; }

    /// <summary>The first component's blocks in a coding unit. The others have one.</summary>
    public (int Across, int Down) Sampling { get; init; } = (1, 1);

    public int? AdobeTransform { get; init; }

    public static byte[] Segment(int marker, byte[] data) => [0xFF, (byte)marker, .. Big(2, data.Length + 2), .. data];

    public byte[] ToBytes()
    {
        int[] all = [.. Enumerable.Range(0, Components)];
        (int First, int Last, int Shift, bool Refines)[] bands =
        [
            (1, 5, 2, false),
            (6, 63, 2, false),
            (1, 63, 1, true),
            (1, 63, 0, true),
        ];
        IEnumerable<byte[]> scans = Progressive
            ?
            [
                Scan(all, 0, 0, 1, false),
                .. bands.SelectMany(band =>
                    all.Select(c => Scan([c], band.First, band.Last, band.Shift, band.Refines))
                ),
                Scan(all, 0, 0, 0, true),
            ]
            : [Scan(all, 0, 63, 0, false)];
        return
        [
            0xFF,
            0xD8,
            .. AdobeTransform is { } transform
                ? Segment(0xEE, [.. Latin1("Adobe"), 0, 100, 0, 0, 0, 0, (byte)transform])
                : [],
            .. Segment(0xDB, [0, .. Enumerable.Range(0, 64).Select(i => (byte)(3 + (i / 16)))]),
            .. Segment(
                Progressive ? 0xC2 : 0xC0,
                [
                    8,
                    .. Big(2, Height, Width),
                    (byte)Components,
                    .. all.SelectMany(c => Big(1, c + 1, (BlocksOf(c).Across * 16) + BlocksOf(c).Down, 0)),
                ]
            ),
            .. Segment(0xC4, [0x00, .. FlatCode, 0x10, .. FlatCode]),
            .. Segment(0xDD, Big(2, RestartInterval)),
            .. scans.SelectMany(scan => scan),
            0xFF,
            0xD9,
        ];
    }

    /// <summary>A symbol that holds a run and a size, then that many bits of the value.</summary>
    private static IEnumerable<int> Number(int run, int value)
    {
        int size = 32 - int.LeadingZeroCount(Math.Abs(value));
        return [.. Bits((16 * run) + size, 8), .. Bits(value < 0 ? value - 1 : value, size)];
    }

    /// <summary>Writes one symbol for all the blocks that ended early, then the bits that refine each.</summary>
    private static void EndBlocks(List<int> bits, List<int[]> ended)
    {
        int size = int.Log2(ended.Count);
        bits.AddRange(
            ended.Count > 0
                ? [.. Bits(16 * size, 8), .. Bits(ended.Count, size), .. ended.SelectMany(corrections => corrections)]
                : []
        );
        ended.Clear();
    }

    private static void WriteAc(List<int> bits, List<int[]> ended, int[] values, bool refines)
    {
        List<int> corrections = [];
        int lastNew = Array.FindLastIndex(values, value => refines ? Math.Abs(value) == 1 : value != 0);
        int run = 0;
        foreach ((int i, int value) in values.Index())
        {
            if (value != 0 && refines && Math.Abs(value) > 1)
            {
                corrections.Add(value & 1);
            }
            else if (value != 0 || (++run == 16 && i < lastNew))
            {
                EndBlocks(bits, ended);
                bits.AddRange([.. Number(Math.Min(run, 15), value), .. corrections]);
                corrections.Clear();
                run = 0;
            }
        }

        ended.AddRange(
            lastNew < values.Length - 1
                ?
                [
                    [.. corrections],
                ]
                : []
        );
    }

    private (int Across, int Down) BlocksOf(int component) => component == 0 ? Sampling : (1, 1);

    /// <summary>Chroma is left neutral, so that no colour is clipped and luma is all that there is to compare.</summary>
    private int[] Block(int component, int column, int row)
    {
        var random = new Random((component * 1_000_003) + (column * 7919) + (row * 104_729));
        bool chroma = component is 1 or 2 && AdobeTransform != 0;
        return
        [
            .. Enumerable
                .Range(0, 64)
                .Select(i =>
                    chroma ? 0
                    : i == 0 ? random.Next(-300, 300)
                    : random.Next(2 + (i / 3)) == 0 ? random.Next(-20, 21)
                    : 0
                ),
        ];
    }

    private byte[] Scan(int[] components, int first, int last, int shift, bool refines)
    {
        (int across, int down) = components is [0] ? (1, 1) : Sampling;
        int columns = (Width + (8 * across) - 1) / (8 * across);
        int[] units = [.. Enumerable.Range(0, columns * ((Height + (8 * down) - 1) / (8 * down)))];
        List<byte> scan =
        [
            .. Segment(
                0xDA,
                [
                    (byte)components.Length,
                    .. components.SelectMany(c => Big(1, c + 1, 0)),
                    .. Big(1, first, last, (refines ? 16 * (shift + 1) : 0) + shift),
                ]
            ),
        ];
        foreach (
            (int index, int[] interval) in units.Chunk(RestartInterval > 0 ? RestartInterval : units.Length).Index()
        )
        {
            List<int> bits = [];
            List<int[]> ended = [];
            int[] previous = new int[Components];
            foreach ((int unit, int c) in interval.SelectMany(unit => components.Select(c => (unit, c))))
            {
                (int wide, int high) = c == 0 ? (across, down) : (1, 1);
                for (int i = 0; i < wide * high; i++)
                {
                    int[] block = Block(c, (unit % columns * wide) + (i % wide), (unit / columns * high) + (i / wide));
                    int dc = block[0] >> shift;
                    bits.AddRange(
                        first > 0 ? []
                        : refines ? [dc & 1]
                        : Number(0, dc - previous[c])
                    );
                    previous[c] = dc;
                    WriteAc(
                        bits,
                        ended,
                        [.. block[Math.Max(1, first)..(last + 1)].Select(value => value / (1 << shift))],
                        refines
                    );
                    if (!Progressive)
                    {
                        EndBlocks(bits, ended);
                    }
                }
            }

            EndBlocks(bits, ended);
            scan.AddRange(index > 0 ? Big(1, 0xFF, 0xD0 + ((index - 1) % 8)) : []);
            scan.AddRange(
                Pack([.. bits, .. Enumerable.Repeat(1, -bits.Count & 7)], 1)
                    .SelectMany(value => value == 0xFF ? Big(1, 0xFF, 0) : [value])
            );
        }

        return [.. scan];
    }
}
