namespace Ks0108Gen.Assets.Images.Formats.Jpeg;

/// <summary>Reads one component's coefficients from one scan, a block at a time.</summary>
internal sealed class BlockDecoder(ScanBits bits, Band band, HuffmanTable? dc, HuffmanTable? ac)
{
    // With a size of 0, this run stands for sixteen zeros, and any shorter one ends the band.
    private const int LongRun = 15;

    private int _previousDc;

    // Blocks still to come that have no new coefficient in this band.
    private int _emptyBlocks;

    public void Restart() => (_previousDc, _emptyBlocks) = (0, 0);

    public void Decode(Span<short> block)
    {
        if (band.First == 0 && band.Refines)
        {
            block[0] |= (short)(bits.Read(1) << band.Shift);
        }
        else if (band.First == 0)
        {
            _previousDc += bits.ReadSigned(bits.ReadSymbol(dc!) is < 16 and var size ? size : throw bits.Corrupt());
            block[0] = (short)(_previousDc << band.Shift);
        }

        if (band.Last > 0 && band.Refines)
        {
            RefineAc(block);
        }
        else if (_emptyBlocks > 0)
        {
            _emptyBlocks--;
        }
        else
        {
            ReadAc(block);
        }
    }

    private void ReadAc(Span<short> block)
    {
        for (int i = Math.Max(1, band.First); i <= band.Last; i++)
        {
            int symbol = bits.ReadSymbol(ac!);
            (int run, int size) = (symbol >> 4, symbol & 15);
            if (size == 0 && run != LongRun)
            {
                _emptyBlocks = band.First == 0 ? 0 : (1 << run) + bits.Read(run) - 1;
                return;
            }

            i += run;
            if (size > 0)
            {
                block[i <= band.Last ? i : throw bits.Corrupt()] = (short)(bits.ReadSigned(size) << band.Shift);
            }
        }
    }

    private void RefineAc(Span<short> block)
    {
        int i = band.First;
        for (; i <= band.Last && _emptyBlocks == 0; i++)
        {
            int symbol = bits.ReadSymbol(ac!);
            (int run, int size) = (symbol >> 4, symbol & 15);
            if (size == 0 && run != LongRun)
            {
                _emptyBlocks = (1 << run) + bits.Read(run);
                break;
            }

            int value = size <= 1 ? bits.ReadSigned(size) << band.Shift : throw bits.Corrupt();
            i = PassZeros(block, i, run);
            if (value != 0)
            {
                block[i <= band.Last ? i : throw bits.Corrupt()] = (short)value;
            }
        }

        if (_emptyBlocks > 0)
        {
            PassZeros(block, i, block.Length);
            _emptyBlocks--;
        }
    }

    /// <summary>Finds the zero that follows a run of zeros. Each other coefficient on the way is sent one more bit.</summary>
    private int PassZeros(Span<short> block, int i, int run)
    {
        for (; i <= band.Last && (block[i] != 0 || run-- > 0); i++)
        {
            if (block[i] != 0 && bits.Read(1) != 0)
            {
                block[i] += (short)(Math.Sign(block[i]) << band.Shift);
            }
        }

        return i;
    }
}
