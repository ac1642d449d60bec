namespace Ks0108Gen.Generator.Reading;

internal enum AssetKind
{
    Bitmap,
    Sheet,
    Font,
    Animation,
}

/// <summary>The type of an asset's property: a ref struct such as LcdBitmap, or a handle such as BitmapHandle.</summary>
internal sealed record AssetType(AssetKind Kind, bool IsHandle)
{
    private static readonly AssetType[] All =
    [
        .. from kind in Enum.GetValues(typeof(AssetKind)).Cast<AssetKind>()
        from isHandle in new[] { false, true }
        select new AssetType(kind, isHandle),
    ];

    public string Name => IsHandle ? $"{Kind}Handle" : RefStructName;

    public string RefStructName => $"Lcd{Kind}";

    /// <summary>Null if the type is none of ours.</summary>
    public static AssetType? Named(string fullName) => Array.Find(All, type => fullName == "Ks0108Gen." + type.Name);
}
