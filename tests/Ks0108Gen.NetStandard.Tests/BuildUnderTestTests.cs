using System.Reflection;
using System.Runtime.Versioning;

namespace Ks0108Gen.Tests;

public class BuildUnderTestTests
{
    [Fact]
    public void TheRuntimeIsTheNetStandardBuild() =>
        Assert.Equal(
            ".NETStandard,Version=v2.1",
            typeof(Canvas).Assembly.GetCustomAttribute<TargetFrameworkAttribute>().FrameworkName
        );
}
