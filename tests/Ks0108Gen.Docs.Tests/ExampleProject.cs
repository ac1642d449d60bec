using Ks0108Gen.Generator.Tests;
using Microsoft.CodeAnalysis;

namespace Ks0108Gen.Docs.Tests;

/// <summary>The project that the docs' examples take for granted.</summary>
internal static class ExampleProject
{
    public const string Art = """
        static partial class Art
        {
            [LcdBitmap("sprite.png", Mask = true)] public static partial LcdBitmap Sprite { get; }
            [LcdBitmap("icons.png", CellWidth = 8, CellHeight = 8)] public static partial LcdSheet Icons { get; }
            [LcdFont("figures.bdf")] public static partial LcdFont Figures { get; }
        }

        [LcdBitmaps("weather/*.svg", Width = 24)] static partial class Weather;
        """;

    private const string Given = """
        global using System;
        global using System.IO;
        global using System.Threading;
        global using Ks0108Gen;
        global using Ks0108Gen.Emulator;
        global using Ks0108Gen.Gpio;
        global using Ks0108Gen.Ui;
        global using static Given;

        static class Given
        {
            public static readonly VirtualPanel panel = new();
            public static readonly IBus bus = panel;
            public static readonly LcdDisplay display = new(bus);
            public static readonly Canvas canvas = display.Canvas;
        }
        """;

    private static readonly Dictionary<string, string> Files = new()
    {
        ["logo.png"] = "samples/FirstPicture/logo.png",
        ["icons.png"] = "samples/Dashboard/icons.png",
        ["figures.bdf"] = "samples/Dashboard/figures.bdf",
        ["spinner.gif"] = "samples/NativeAot/spinner.gif",
        ["frames/walk1.png"] = "tests/Ks0108Gen.Docs.Tests/Art/sprite.png",
    };

    public static UserProject Create(OutputKind kind = OutputKind.DynamicallyLinkedLibrary)
    {
        UserProject project = new UserProject { Kind = kind }.With("Given.cs", Given);
        foreach ((string name, string source) in Files)
        {
            project.Folder.Write(name, File.ReadAllBytes(Repository.PathOf(source)));
        }

        string art = Repository.PathOf("tests/Ks0108Gen.Docs.Tests/Art");
        foreach (string file in Directory.GetFiles(art, "*", SearchOption.AllDirectories))
        {
            project.Folder.Write(Path.GetRelativePath(art, file), File.ReadAllBytes(file));
        }

        // The project owns no outline font. Content decides the format, so a bitmap font of size 12 can stand in for one.
        string font = File.ReadAllText(Repository.PathOf("src/Ks0108Gen/Text/default.bdf"));
        return project.With("body.ttf", font.Replace("PIXEL_SIZE 8", "PIXEL_SIZE 12", StringComparison.Ordinal));
    }
}
