using System.Text.RegularExpressions;
using Ks0108Gen.Emulator;
using Ks0108Gen.Generator.Tests;
using QRCoder;

namespace Ks0108Gen.Docs.Tests;

/// <summary>Runs the examples that use other libraries, and the hosted service.</summary>
public sealed partial class LibraryExampleTests : IDisposable
{
    private readonly UserProject _project = ExampleProject.Create();

    public void Dispose() => _project.Dispose();

    [Fact]
    public void ImageSharpGivesADitheredCover()
    {
        string photo = _project.Folder.PathOf("photo.png");
        Screenshot shown = Draw(ExampleWith("docs/pixels.md", "SixLabors").Replace("\"cover.png\"", $"@\"{photo}\""));
        Assert.InRange(DarkDots(shown, new Area(0, 0, 64, 64)), 64 * 64 / 8, 64 * 64 * 7 / 8);
        Assert.Equal(0, DarkDots(shown, new Area(64, 0, 64, 64)));
    }

    [Fact]
    public void SkiaSharpGivesAGreyDisc()
    {
        Screenshot shown = Draw(ExampleWith("docs/pixels.md", "SkiaSharp"));
        Assert.Equal(32 * 32 / 2, DarkDots(shown, new Area(48, 16, 32, 32)));
        Assert.Equal(0, DarkDots(shown, new Area(0, 0, 34, 64)));
    }

    [Fact]
    public void TheQrCodeIsWholeAndHoldsWhatTheDocsSay()
    {
        string longest = new('x', 53);
        Screenshot shown = Draw(ExampleWith("docs/pixels.md", "QRCoder").Replace("https://example.com", longest));
        using QRCodeData code = QRCodeGenerator.GenerateQrCode(longest, QRCodeGenerator.ECCLevel.L);
        int darkModules = code.ModuleMatrix.Sum(row => row.Cast<bool>().Count(dark => dark));
        Assert.Equal(4 * darkModules, DarkDots(shown, new Area(2, 2, 60, 60)));
    }

    [Fact]
    public void TheHostedServiceTakesStatesWhileAFrameIsHeldUpAndThenDrawsTheLast()
    {
        string example = ExampleWith("docs/display.md", "BackgroundService");
        _project.With("Service.cs", example[example.IndexOf("sealed record", StringComparison.Ordinal)..]);
        var frames = (Screenshot[])Execute(
            example,
            """
            var sent = new System.Collections.Concurrent.BlockingCollection<Screenshot>();
            var mayEnd = new ManualResetEventSlim();
            panel.Updated += (_, _) => { sent.Add(panel.Capture()); mayEnd.Wait(); };
            var service = new ScreenService(bus);
            service.StartAsync(default).Wait();
            sent.Take();
            service.Show(new Status(1));
            service.Show(new Status(21));
            mayEnd.Set();
            Screenshot second = sent.Take();
            service.StopAsync(default).Wait();
            canvas.DrawText(LcdFont.Default, 0, 0, $"{21.0:F1} °C");
            return new[] { second, new Screenshot(128, 64, canvas.GetPixel) };
            """
        );
        frames[0].AssertMatches(frames[1]);
    }

    private static string ExampleWith(string page, string word) =>
        Manual.Examples(page).Single(example => example.Code.Contains(word, StringComparison.Ordinal)).Code;

    private static int DarkDots(Screenshot picture, Area area) =>
        Enumerable
            .Range(0, area.Width * area.Height)
            .Count(dot => picture.GetPixel(area.X + (dot % area.Width), area.Y + (dot / area.Width)));

    [GeneratedRegex(@"^using [\w.]+;$", RegexOptions.Multiline)]
    private static partial Regex UsingDirective();

    private Screenshot Draw(string example) =>
        (Screenshot)Execute(
            example,
            $"{UsingDirective().Replace(example, "")} display.Flush(); return panel.Capture();"
        );

    /// <summary>Runs statements with an example's using directives.</summary>
    private object Execute(string example, string statements) =>
        _project
            .With(
                "Usings.cs",
                string.Concat(UsingDirective().Matches(example).Select(match => $"global {match.Value}"))
            )
            .Build()
            .Execute(statements);
}
