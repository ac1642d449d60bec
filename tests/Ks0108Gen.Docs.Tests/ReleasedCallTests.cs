using Ks0108Gen.Generator.Tests;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Ks0108Gen.Docs.Tests;

/// <summary>Compiles programs as users write them: top-level statements, outside our namespaces, beside other libraries.</summary>
public class ReleasedCallTests
{
    private const string Usings = "using Ks0108Gen; using Ks0108Gen.Emulator;\n";

    private static readonly string[] CommonNamespaces =
    [
        "System",
        "System.Drawing",
        "System.Device.Gpio",
        "SixLabors.ImageSharp",
        "SixLabors.ImageSharp.PixelFormats",
        "SixLabors.ImageSharp.Processing",
        "SkiaSharp",
    ];

    [Fact]
    public void IotDeviceBindingsHidesDisplay() =>
        Assert.Contains("CS0118", Assert.Single(Compile("_ = new Display(new VirtualPanel());").CompilerComplaints));

    [Fact]
    public void LcdDisplayWorksBesideIotDeviceBindings() =>
        Compile(
                """
                var bus = new VirtualPanel();
                LcdDisplay display = new LcdDisplay(bus);
                _ = new LcdDisplay(bus, null);
                _ = new LcdDisplay(bus, panel: new Panel());
                _ = new LcdDisplay(bus, rotation: Rotation.Clockwise90);
                _ = new LcdDisplay(bus, rotation: Rotation.Clockwise270, panel: new Panel());
                new TextConsole(display).WriteLine(nameof(Iot.Device.Mcp23xxx.Mcp23017));
                Ks0108Gen.Display released = display;
                released.Canvas.Draw(new Canvas(8, 8), 0, 0);
                released.Canvas.DrawGray(new byte[4], 2, 2, 0, 0, Dither.Bayer);
                released.Flush();
                """
            )
            .AssertClean();

    [Theory]
    [InlineData(LanguageVersion.CSharp9)]
    [InlineData(LanguageVersion.CSharp12)]
    [InlineData(LanguageVersion.CSharp13)]
    public void NewOverloadsMakeNoReleasedCallAmbiguous(LanguageVersion language) =>
        Compile(
                """
                var canvas = new Canvas(8, 8);
                canvas.Draw(new(1, 8, new byte[1]), 0, 0);
                canvas.Draw(default, 0, 0, default);
                canvas.DrawLine(0, 0, 1, 1, default);
                canvas.FillRectangle(0, 0, 1, 1, default);
                canvas.FillRoundedRectangle(0, 0, 1, 1, 1, default);
                canvas.FillCircle(0, 0, 1, new());
                canvas.FillEllipse(0, 0, 1, 1, default);
                canvas.FillTriangle(0, 0, 1, 1, 2, 2, default);
                _ = new Ks0108Gen.Display(new VirtualPanel(), default);
                """,
                language
            )
            .AssertClean();

    [Fact]
    public void NoNewTypeHasTheNameOfSomethingThatUsersAlreadySee()
    {
        INamespaceSymbol root = Compile("System.Console.WriteLine();").Compilation.GlobalNamespace;
        IEnumerable<ISymbol> seen = CommonNamespaces
            .Select(name =>
                name.Split('.')
                    .Aggregate(root, (parent, part) => parent.GetNamespaceMembers().Single(child => child.Name == part))
            )
            .Append(root)
            .SelectMany(space => space.GetTypeMembers())
            .Where(type => type.DeclaredAccessibility == Accessibility.Public)
            .Concat<ISymbol>(root.GetNamespaceMembers());
        string[] released = File.ReadAllLines(Repository.PathOf("src/Ks0108Gen/PublicAPI.Shipped.txt"));
        string[] added =
        [
            .. typeof(Canvas)
                .Assembly.GetExportedTypes()
                .Where(type => !released.Contains(type.FullName))
                .Select(type => type.Name),
        ];

        Assert.Contains(nameof(LcdDisplay), added);
        Assert.Empty(added.Intersect(seen.Select(symbol => symbol.Name)));
    }

    private static BuildResult Compile(string statements, LanguageVersion language = LanguageVersion.CSharp13)
    {
        using var project = new UserProject(language) { Kind = OutputKind.ConsoleApplication };
        return project.With("Program.cs", Usings + statements).Build();
    }
}
