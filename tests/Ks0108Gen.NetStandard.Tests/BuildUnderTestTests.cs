using System.Reflection;
using System.Runtime.Versioning;

namespace Ks0108Gen.Tests;

public class BuildUnderTestTests
{
    [Theory]
    [InlineData(typeof(Canvas))]
    [InlineData(typeof(Ui.LcdUi))]
    public void IsTheNetStandardBuild(Type type) =>
        Assert.Equal(
            ".NETStandard,Version=v2.1",
            type.Assembly.GetCustomAttribute<TargetFrameworkAttribute>().FrameworkName
        );
}
