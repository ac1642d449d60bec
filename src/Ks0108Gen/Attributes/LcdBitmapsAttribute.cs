namespace Ks0108Gen;

/// <summary>
/// Gives a static partial class a <see cref="BitmapHandle"/> property for each image that a pattern matches, such as
/// <c>CloudRain</c> for cloud-rain.svg, and a <c>TryGet</c> method that finds one by its file's name.
/// </summary>
/// <param name="path">A pattern such as "icons/*.svg". A * in the file's name stands for any text.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class LcdBitmapsAttribute(string path) : LcdImageAttribute(path)
{
    /// <inheritdoc cref="LcdBitmapAttribute.Mask"/>
    public bool Mask { get; set; }
}
