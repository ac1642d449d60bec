using System.Reflection;

namespace Ks0108Gen.Docs.Tests;

/// <summary>Marks a test that keeps a picture of the docs current, where no example draws that picture.</summary>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class DrawsPictureAttribute(string picture) : Attribute
{
    public static IEnumerable<string> All =>
        typeof(DrawsPictureAttribute)
            .Assembly.GetTypes()
            .SelectMany(type => type.GetMethods())
            .SelectMany(method => method.GetCustomAttributes<DrawsPictureAttribute>())
            .Select(attribute => attribute.Picture);

    public string Picture => picture;
}
