namespace Ks0108Gen.Dithering;

/// <summary>The 8×8 matrix of the ordered dither.</summary>
internal static class BayerMatrix
{
    private const int PositionBits = 3;
    private const int LevelsPerRank = 4;

    /// <summary>The least brightness at which a dot is clear, from 2 to 254.</summary>
    public static int LevelAt(int x, int y)
    {
        // Each bit of the position gives two bits of the rank, and the lowest bits of the position weigh most.
        int rank = 0;
        for (int bit = 0; bit < PositionBits; bit++)
        {
            int diagonal = ((x ^ y) >> bit) & 1;
            int row = (y >> bit) & 1;
            rank = (rank << 2) | (diagonal << 1) | row;
        }

        return (LevelsPerRank * rank) + (LevelsPerRank / 2);
    }
}
