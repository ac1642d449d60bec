namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>One channel of a JPEG. Only a channel that brightness depends on is given memory.</summary>
internal sealed class JpegComponent(JpegFrame frame, int id, int across, int down, int quantisationTable)
{
    private readonly short[] _block = new short[InverseDct.BlockSize];
    private readonly InverseDct _transform = new();

    // By coefficient: the lowest bit that the scans so far have sent.
    private readonly int?[] _precision = new int?[InverseDct.BlockSize];
    private short[]? _coefficients;
    private int _blocksPerRow;
    private int _width;
    private int _height;

    public int Id { get; } = id;

    /// <summary>Blocks across a coding unit.</summary>
    public int Across { get; } = across;

    /// <summary>Blocks down a coding unit.</summary>
    public int Down { get; } = down;

    public int QuantisationTable { get; } = quantisationTable;

    /// <summary>The quantisation table as it stood at this channel's first scan.</summary>
    public int[]? Steps { get; set; }

    public byte[]? Samples { get; private set; }

    public int Width => JpegFrame.DivideUp(frame.Width * Across, frame.MaxAcross);

    public int Height => JpegFrame.DivideUp(frame.Height * Down, frame.MaxDown);

    /// <summary>Records a scan of some coefficients. False if it repeats or skips bits, as when a scan is lost.</summary>
    public bool Advance(Band band)
    {
        for (int i = band.First; i <= band.Last; i++)
        {
            if (_precision[i] != (band.Refines ? band.Shift + 1 : null))
            {
                return false;
            }

            _precision[i] = band.Shift;
        }

        return true;
    }

    public void Keep(byte[] samples)
    {
        (Samples, _width, _height, _blocksPerRow) = (samples, Width, Height, frame.UnitColumns * Across);
        _coefficients = frame.Progressive
            ? new short[_blocksPerRow * frame.UnitRows * Down * InverseDct.BlockSize]
            : null;
    }

    /// <summary>Where a scan puts a block's coefficients, in zigzag order.</summary>
    public Span<short> BeginBlock(int column, int row)
    {
        if (_coefficients is not null)
        {
            return _coefficients.AsSpan(((row * _blocksPerRow) + column) * InverseDct.BlockSize, InverseDct.BlockSize);
        }

        Array.Clear(_block, 0, _block.Length);
        return _block;
    }

    /// <summary>A sequential block is complete at once, so its coefficients need not be kept.</summary>
    public void EndBlock(int column, int row)
    {
        if (_coefficients is null && Samples is not null)
        {
            Transform(_block, column, row);
        }
    }

    /// <summary>Completes <see cref="Samples"/> after the last scan.</summary>
    public void Finish(CancellationToken ct)
    {
        for (int row = 0; _coefficients is not null && 8 * row < _height; row++)
        {
            ct.ThrowIfCancellationRequested();
            for (int column = 0; column < _blocksPerRow; column++)
            {
                Transform(BeginBlock(column, row), column, row);
            }
        }

        _coefficients = null;
    }

    private void Transform(ReadOnlySpan<short> block, int column, int row)
    {
        (int x, int y) = (8 * column, 8 * row);
        if (x < _width && y < _height)
        {
            _transform.Apply(
                block,
                Steps!,
                Samples!,
                (y * _width) + x,
                _width,
                Math.Min(8, _width - x),
                Math.Min(8, _height - y)
            );
        }
    }
}
