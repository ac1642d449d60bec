namespace Ks0108Gen.Tool;

/// <summary>The attributes that a preview can stand for, named as their properties' types are after "Lcd".</summary>
[Flags]
internal enum AssetKinds
{
    Bitmap = 1,
    Animation = 2,
    Font = 4,
}
