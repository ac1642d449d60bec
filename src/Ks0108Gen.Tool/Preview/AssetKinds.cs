namespace Ks0108Gen.Tool;

/// <summary>The attributes that a preview can stand for, each named without its "Lcd".</summary>
[Flags]
internal enum AssetKinds
{
    Bitmap = 1,
    Animation = 2,
    Font = 4,
    Text = 8,
}
