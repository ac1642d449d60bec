using System.IO.Compression;
using System.Security;

namespace Ks0108Gen.Delivery.Tests;

/// <summary>A fresh copy of the checkout and the packages that it packs, made once for all the tests.</summary>
public sealed class Release : IDisposable
{
    public const string Version = "9.8.7-check";

    private readonly ScratchFolder _scratch = new();
    private readonly Dictionary<string, string> _packageCache;

    public Release()
    {
        Copy(new DirectoryInfo(Repository.Root), Clone);
        Command.Run("dotnet", Clone, ["pack", "Ks0108Gen.sln", $"-p:Version={Version}"]).Succeeded();

        // Our packages go to a cache of their own, so that no run ever gets an earlier run's.
        _packageCache = new()
        {
            ["NUGET_PACKAGES"] = _scratch.PathOf("cache"),
            ["NUGET_FALLBACK_PACKAGES"] = Command
                .Run("dotnet", Clone, ["nuget", "locals", "global-packages", "--list"])
                .Succeeded()
                .Split(':', 2)[1]
                .Trim(),
        };
    }

    public string Clone => _scratch.PathOf("fresh clone (1)");

    public string Feed => Path.Combine(Clone, "artifacts", "packages");

    internal static string PackageReference(string package) =>
        $"""<PackageReference Include="{package}" Version="{Version}" />""";

    internal static string Project(
        string body,
        string properties = "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework>"
    ) =>
        $"""<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>{properties}<TreatWarningsAsErrors>true</TreatWarningsAsErrors></PropertyGroup>{body}</Project>""";

    /// <summary>What a project file needs in order to use Ks0108Gen in one of the two ways.</summary>
    internal string SetUp(Route route) =>
        route == Route.Clone
            ? $"""<Import Project="{Clone}/Ks0108Gen.props" />"""
            : $"<ItemGroup>{PackageReference("Ks0108Gen")}</ItemGroup>";

    /// <summary>A clone's projects are restored to the machine's own cache, where they were when it was packed.</summary>
    internal Command Dotnet(Route route, string folder, params string[] arguments) =>
        route == Route.Clone ? Command.Run("dotnet", folder, arguments) : Dotnet(folder, arguments);

    /// <summary>A folder outside the checkout, from which the packages can be restored.</summary>
    internal ScratchFolder NewUserFolder()
    {
        var folder = new ScratchFolder();
        folder.Write(
            "nuget.config",
            $"""<configuration><packageSources><add key="packed" value="{SecurityElement.Escape(Feed)}" /></packageSources></configuration>"""
        );
        return folder;
    }

    internal ZipArchive Open(string package) => ZipFile.OpenRead(Path.Combine(Feed, $"{package}.{Version}.nupkg"));

    internal Command Dotnet(string folder, params string[] arguments) =>
        Command.Run("dotnet", folder, arguments, _packageCache);

    public void Dispose() => _scratch.Dispose();

    private static void Copy(DirectoryInfo from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (FileInfo file in from.EnumerateFiles())
        {
            file.CopyTo(Path.Combine(to, file.Name));
        }

        foreach (
            DirectoryInfo folder in from.EnumerateDirectories()
                .Where(folder => folder.Name is not ("bin" or "obj" or "artifacts" or "TestResults" or ['.', ..]))
        )
        {
            Copy(folder, Path.Combine(to, folder.Name));
        }
    }
}

[CollectionDefinition(nameof(Release))]
public sealed class SharedRelease : ICollectionFixture<Release>;

public enum Route
{
    Package,
    Clone,
}
