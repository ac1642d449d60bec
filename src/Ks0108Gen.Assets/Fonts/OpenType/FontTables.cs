using System.Text;

namespace Ks0108Gen.Assets.Fonts.OpenType;

/// <summary>The tables of one font in a TTF, OTF, TTC or WOFF file. A table is checked and unpacked when first used.</summary>
internal sealed class FontTables
{
    private readonly Dictionary<string, Lazy<ByteView>> _tables = [];

    public FontTables(AssetFile file, int face)
    {
        var bytes = new ByteView("its list of tables", file.Bytes);
        bool isCollection = Tag(bytes, 0) == "ttcf";
        bool isWoff = Tag(bytes, 0) == "wOFF";
        int faceCount = isCollection ? bytes.Slice(12, 4L * bytes.Int32(8)).Length / 4 : 1;
        FontLimits.CheckFace(
            file,
            face,
            faceCount > 0 ? faceCount : throw new InvalidDataException("its collection holds no font")
        );

        ByteView header = bytes.Slice(isCollection ? bytes.Int32(12 + (4 * face)) : 0);
        long unpacked = 0;
        for (int i = 0, count = header.UInt16(isWoff ? 12 : 4); i < count; i++)
        {
            ByteView entry = isWoff ? header.Slice(44 + (20 * i), 20) : header.Slice(12 + (16 * i), 16);
            (string tag, int offset, int length) = (Tag(entry, 0), entry.Int32(isWoff ? 4 : 8), entry.Int32(12));
            int stored = isWoff ? entry.Int32(8) : length;
            unpacked += isWoff ? (uint)length : 0;
            _tables[tag] = new Lazy<ByteView>(() =>
            {
                string name = $"its '{tag.Trim()}' table";
                ByteView table = bytes.Named(name).Slice(offset, stored);
                return stored < length ? new ByteView(name, Compression.Inflate(table, length)) : table;
            });
        }

        if (unpacked > AssetFile.MaxBytes)
        {
            throw Compression.TooLarge(file);
        }
    }

    public ByteView this[string tag] => Find(tag) ?? throw new InvalidDataException($"it has no '{tag}' table");

    public static string Tag(ByteView bytes, int at) => Encoding.ASCII.GetString(bytes.Slice(at, 4).Span.ToArray());

    public bool Has(string tag) => _tables.ContainsKey(tag);

    public ByteView? Find(string tag) => _tables.TryGetValue(tag, out Lazy<ByteView>? table) ? table.Value : null;
}
