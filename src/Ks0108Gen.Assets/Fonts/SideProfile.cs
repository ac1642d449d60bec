namespace Ks0108Gen.Assets.Fonts;

/// <summary>The clear columns on either side of each row of a glyph.</summary>
internal sealed class SideProfile
{
    private readonly Dictionary<int, (int Before, int After)> _rows = [];

    public SideProfile(Glyph glyph)
    {
        for (int y = 0; y < glyph.Ink.Height; y++)
        {
            List<int> dark = [.. Enumerable.Range(0, glyph.Ink.Width).Where(x => glyph.Ink[x, y])];
            if (dark.Count > 0)
            {
                int before = glyph.Left + dark[0];
                int after = glyph.Advance - glyph.Left - dark[^1] - 1;
                _rows[glyph.Top - y] = (before, after);
            }
        }
    }

    /// <summary>How much closer the next glyph can come without touching, even at a corner. Rounded kerning would often join the two.</summary>
    public int RoomBefore(SideProfile next)
    {
        int room = int.MaxValue;
        foreach (KeyValuePair<int, (int Before, int After)> row in _rows)
        {
            for (int y = row.Key - 1; y <= row.Key + 1; y++)
            {
                if (next._rows.TryGetValue(y, out (int Before, int After) other))
                {
                    room = Math.Min(room, row.Value.After + other.Before - 1);
                }
            }
        }

        return Math.Max(0, room);
    }
}
