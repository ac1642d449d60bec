using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>One pass over the blocks of one or more components.</summary>
internal sealed class JpegScan
{
    private const int LastCoefficient = InverseDct.BlockSize - 1;

    private readonly ImageSource _source;
    private readonly JpegFrame _frame;
    private readonly ArraySegment<byte> _data;
    private readonly int _restartInterval;
    private readonly Band _band;
    private readonly List<(JpegComponent Component, HuffmanTable? Dc, HuffmanTable? Ac)> _members = [];

    public JpegScan(ImageSource source, JpegFrame frame, JpegTables tables, ByteReader header, ArraySegment<byte> data)
    {
        (_source, _frame, _data, _restartInterval) = (source, frame, data, tables.RestartInterval);
        for (int count = header.Byte(); count > 0; count--)
        {
            // Some encoders give every component the same id, and rely on their order.
            (byte id, byte selectors) = (header.Byte(), header.Byte());
            JpegComponent component = frame.Components.FirstOrDefault(candidate =>
                candidate.Id == id && _members.All(member => member.Component != candidate)
            ) ?? throw source.Damaged("a scan names an unknown channel");
            component.Steps ??= tables.Quantisation[component.QuantisationTable]
                ?? throw source.Damaged("a quantisation table is missing");
            _members.Add((component, tables.Dc[selectors >> 4], tables.Ac[selectors & 15]));
        }

        (byte first, byte last, byte bits) = (header.Byte(), header.Byte(), header.Byte());
        _band = frame.Progressive
            ? new Band(first, last, bits & 15, Refines: bits >= 16)
            : new Band(0, LastCoefficient, 0, Refines: false);
        bool inRange =
            !frame.Progressive
            || (first == 0 ? last == 0 : first <= last && last <= LastCoefficient && _members.Count == 1);
        if (_members.Count == 0 || !inRange || !_members.All(member => member.Component.Advance(_band)))
        {
            throw source.Damaged("its scans do not fit together");
        }

        if (
            _members.Any(member =>
                (member.Dc is null && _band is { First: 0, Refines: false }) || (member.Ac is null && _band.Last > 0)
            )
        )
        {
            throw source.Unsupported("a Huffman table left out, as in a frame of Motion JPEG");
        }
    }

    public void Decode(CancellationToken ct)
    {
        if (_members.All(member => member.Component.Samples is null))
        {
            return;
        }

        // A component that is alone in its scan is sent block by block, not in coding units.
        bool alone = _members.Count == 1;
        int columns = alone ? JpegFrame.DivideUp(_members[0].Component.Width, 8) : _frame.UnitColumns;
        int rows = alone ? JpegFrame.DivideUp(_members[0].Component.Height, 8) : _frame.UnitRows;
        var bits = new ScanBits(_source, _data);
        BlockDecoder[] decoders = [.. _members.Select(member => new BlockDecoder(bits, _band, member.Dc, member.Ac))];
        for (int row = 0, unit = 0; row < rows; row++)
        {
            ct.ThrowIfCancellationRequested();
            for (int column = 0; column < columns; column++, unit++)
            {
                if (_restartInterval > 0 && unit > 0 && unit % _restartInterval == 0)
                {
                    bits.Restart();
                    Array.ForEach(decoders, decoder => decoder.Restart());
                }

                for (int i = 0; i < decoders.Length; i++)
                {
                    JpegComponent component = _members[i].Component;
                    DecodeUnit(
                        decoders[i],
                        component,
                        column,
                        row,
                        alone ? 1 : component.Across,
                        alone ? 1 : component.Down
                    );
                }

                bits.CheckNotOverrun();
            }
        }
    }

    private static void DecodeUnit(
        BlockDecoder decoder,
        JpegComponent component,
        int unitColumn,
        int unitRow,
        int across,
        int down
    )
    {
        for (int row = unitRow * down; row < (unitRow + 1) * down; row++)
        {
            for (int column = unitColumn * across; column < (unitColumn + 1) * across; column++)
            {
                decoder.Decode(component.BeginBlock(column, row));
                component.EndBlock(column, row);
            }
        }
    }
}
