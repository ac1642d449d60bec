using Ks0108Gen.Emulator;
using SixLabors.ImageSharp;
using SixLabors.ImageSharp.PixelFormats;

namespace Ks0108Gen.Docs.Tests;

/// <summary>Compares a picture of the docs with a fresh drawing. With KS0108_UPDATE_DOCS=1 the drawing is saved.</summary>
internal static class DocPicture
{
    /// <summary>Pixels are compared, because the compressed bytes depend on the runtime's zlib.</summary>
    public static void AssertCurrent(string picture, string freshPath)
    {
        string stored = Repository.PathOf($"docs/pictures/{picture}");
        if (Environment.GetEnvironmentVariable("KS0108_UPDATE_DOCS") == "1")
        {
            File.Copy(freshPath, stored, overwrite: true);
        }

        Assert.True(
            Pixels(stored).SequenceEqual(Pixels(freshPath)),
            $"docs/pictures/{picture} is out of date. Run the tests with KS0108_UPDATE_DOCS=1."
        );
    }

    public static void AssertCurrent(string picture, Screenshot drawn)
    {
        using var folder = new ScratchFolder();
        drawn.SavePng(folder.PathOf("fresh.png"));
        AssertCurrent(picture, folder.PathOf("fresh.png"));
    }

    /// <summary>The pixels of all frames, one frame after another.</summary>
    private static List<Rgb24> Pixels(string path)
    {
        using Image<Rgb24> image = Image.Load<Rgb24>(path);
        List<Rgb24> all = [];
        var pixels = new Rgb24[image.Width * image.Height];
        foreach (ImageFrame<Rgb24> frame in image.Frames)
        {
            frame.CopyPixelDataTo(pixels);
            all.AddRange(pixels);
        }

        return all;
    }
}
