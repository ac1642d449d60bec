namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>The tables of one font in a TTF, OTF, TTC or WOFF file. A table is checked and unpacked when first used.</summary>
internal sealed class FontTables
{
    private const int TagBytes = 4;

    private readonly Dictionary<string, Lazy<ByteView>> _tables = [];

    public FontTables(AssetFile file, int face)
    {
        var bytes = new ByteView("its list of tables", file.Bytes);
        ByteView header = FindHeader(file, bytes, face);
        bool isWoff = Tag(bytes, 0) == "wOFF";
        List<Entry> entries = [.. isWoff ? WoffEntries(header) : Entries(header)];
        if (isWoff && entries.Sum(entry => (long)(uint)entry.Length) > AssetFile.MaxBytes)
        {
            throw Compression.TooLarge(file);
        }

        foreach (Entry entry in entries)
        {
            _tables[entry.Tag] = new Lazy<ByteView>(() => Unpack(bytes, entry));
        }
    }

    public ByteView this[string tag] => Find(tag) ?? throw new InvalidDataException($"it has no '{tag}' table");

    public static string Tag(ByteView bytes, int at) => bytes.Slice(at, TagBytes).ToAscii();

    public bool Has(string tag) => _tables.ContainsKey(tag);

    public ByteView? Find(string tag) => _tables.TryGetValue(tag, out Lazy<ByteView>? table) ? table.Value : null;

    private static ByteView FindHeader(AssetFile file, ByteView bytes, int face)
    {
        const int FaceCountOffset = 8;
        const int FacesOffset = 12;
        if (Tag(bytes, 0) != "ttcf")
        {
            FontLimits.CheckFace(file, face, faceCount: 1);
            return bytes;
        }

        int faceCount = bytes.Int32(FaceCountOffset);
        ByteView offsets = bytes.Slice(FacesOffset, (long)sizeof(int) * faceCount);
        if (faceCount == 0)
        {
            throw new InvalidDataException("its collection holds no font");
        }

        FontLimits.CheckFace(file, face, faceCount);
        return bytes.Slice(offsets.Int32(sizeof(int) * face));
    }

    private static IEnumerable<Entry> Entries(ByteView header)
    {
        const int HeaderBytes = 12;
        const int EntryBytes = 16;
        int count = header.UInt16(4);
        for (int i = 0; i < count; i++)
        {
            ByteView entry = header.Slice(HeaderBytes + (EntryBytes * i), EntryBytes);
            int length = entry.Int32(12);
            yield return new Entry(Tag(entry, 0), Offset: entry.Int32(8), StoredLength: length, length);
        }
    }

    private static IEnumerable<Entry> WoffEntries(ByteView header)
    {
        const int HeaderBytes = 44;
        const int EntryBytes = 20;
        int count = header.UInt16(12);
        for (int i = 0; i < count; i++)
        {
            ByteView entry = header.Slice(HeaderBytes + (EntryBytes * i), EntryBytes);
            yield return new Entry(
                Tag(entry, 0),
                Offset: entry.Int32(4),
                StoredLength: entry.Int32(8),
                Length: entry.Int32(12)
            );
        }
    }

    private static ByteView Unpack(ByteView file, Entry entry)
    {
        string name = $"its '{entry.Tag.Trim()}' table";
        ByteView stored = file.Named(name).Slice(entry.Offset, entry.StoredLength);
        bool isPacked = entry.StoredLength < entry.Length;
        return isPacked ? new ByteView(name, Compression.Inflate(stored, entry.Length)) : stored;
    }

    private sealed record Entry(string Tag, int Offset, int StoredLength, int Length);
}
