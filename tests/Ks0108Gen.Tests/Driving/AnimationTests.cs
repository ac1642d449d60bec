using Ks0108Gen.Assets;
using Ks0108Gen.Assets.Tables;

namespace Ks0108Gen.Tests;

public class AnimationTests
{
    public static TheoryData<string> CorpusGifs => Corpus.Inputs("animations");

    [Theory]
    [InlineData(128, 64)]
    [InlineData(128, 128)]
    [InlineData(256, 64)]
    public void StepsCostWhatTheDocsSayAndWhatThePlannerWould(int width, int height)
    {
        Screenshot[] frames = Ball(width, height);
        AnimationTable table = Animation(frames);
        Rig streamed = new(width, height),
            planned = new(width, height);
        planned.Display.FindScrolling = false;
        streamed.Show(table.Bytes, 0);
        planned.Show(table.Bytes, 0);
        for (int step = 1; step <= frames.Length; step++)
        {
            planned.Canvas.Draw(Bitmap(frames[step % frames.Length]), 0, 0);
            Assert.Equal(table.Cycles[step], streamed.Show(table.Bytes, step % frames.Length));
            Assert.Equal(table.Cycles[step], planned.Flush());
            AssertShows(streamed.Panel, planned.Canvas);
        }
    }

    [Fact]
    public void FramesInOrderAreStreamedAsStored()
    {
        // A table whose one step rewrites an unchanged byte: the planner would never send it.
        byte[] header = [1, 0, 0, 0, 0, 1, 0, 8, 0, 1, 0];
        byte[] hash = [9, 9, 9, 9, 9, 9, 9, 9];
        byte[] index = [35, 0, 0, 0, 50, 0, 0, 0, 41, 0, 0, 0, 50, 0, 0, 0];
        byte[] step = [0x10, 0, 0x11, 0, 1, 0x81];
        byte[] table = [.. header, .. hash, .. index, .. step, .. step];
        var rig = new Rig();
        rig.Show(table, 0);
        Assert.Equal(2, rig.Show(table, 0));
        AssertPicture(rig.Canvas, "#\n.\n.\n.\n.\n.\n.\n#");
        Assert.Equal(TimeSpan.FromMilliseconds(50), new LcdAnimation(table).Delay(0));
    }

    [Theory]
    [MemberData(nameof(DisplayTests.Wirings), MemberType = typeof(DisplayTests))]
    public void AFrameIsRightInAnyOrderAndAfterAnyDrawing(int width, int height, bool broadcast, bool wrap)
    {
        var random = new Random(width + height);
        (Screenshot[] Frames, int X, int Y)[] clips =
        [
            (Ball(100, 21), 13, 5),
            (Ball(20, 20), 70, 55),
            (Ball(128, 64), 0, 0),
            (Ball(30, 70), 2, 0),
        ];
        byte[][] tables = [.. clips.Select(clip => Animation(clip.Frames, clip.X, clip.Y).Bytes)];
        var rig = new Rig(width, height, broadcast, wrap);
        (int clip, int frame) = (0, 0);
        for (int i = 0; i < 200; i++)
        {
            Action[] upsets =
            [
                () => clip = random.Next(clips.Length),
                () => frame = random.Next(6),
                () => rig.Canvas.DrawLine(0, random.Next(height), width, random.Next(height), Ink.Invert),
                () => FillWithNoise(rig.Canvas, random),
                () => rig.Display.UpsideDown = random.Next(4) == 0,
                () => rig.Display.Scroll(rig.Display.StartLine.Value == 0 ? 3 : -rig.Display.StartLine.Value),
            ];
            upsets.ElementAtOrDefault(random.Next(14))?.Invoke();
            if (random.Next(5) == 0)
            {
                rig.Flush();
            }

            Screenshot before = Shot(rig.Canvas);
            frame = (frame + 1) % 6;
            rig.Show(tables[clip], frame);
            (Screenshot dots, int left, int top) = (clips[clip].Frames[frame], clips[clip].X, clips[clip].Y);
            AssertPicture(rig.Canvas, (x, y) =>
                x >= left && x < left + dots.Width && y >= top && y < top + dots.Height
                    ? dots.GetPixel(x - left, y - top)
                    : before.GetPixel(x, y)
            );
        }
    }

    [Fact]
    public void ASeriesGoesByNumberAndTakesItsDelay()
    {
        Screenshot[] frames = [.. Enumerable.Range(0, 12).Select(index => new Screenshot(12, 1, (x, _) => x == index))];
        byte[] table = Animation(frames, x: 2, y: 1, delay: 40).Bytes;
        var animation = new LcdAnimation(table);
        Assert.Equal(
            (2, 1, 12, 1, 12, 40),
            (
                animation.X,
                animation.Y,
                animation.Width,
                animation.Height,
                animation.FrameCount,
                animation.Delay(11).Milliseconds
            )
        );
        Assert.Equal(100, new LcdAnimation(Animation(frames).Bytes).Delay(0).Milliseconds);
        var rig = new Rig();
        rig.Show(table, 10);
        AssertPicture(rig.Canvas, (x, y) => (x, y) == (12, 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => rig.Show(table, 12));
        Assert.Throws<ArgumentOutOfRangeException>(() => rig.Display.Show(default, 0));
    }

    [Theory]
    [InlineData(-1, 0, null, ProblemKind.BadOption)]
    [InlineData(0, 0, 0, ProblemKind.BadOption)]
    [InlineData(250, 0, null, ProblemKind.OverLimit)]
    [InlineData(int.MaxValue, int.MaxValue, null, ProblemKind.OverLimit)]
    public void ABadPlaceOrDelayIsRefused(int x, int y, int? delay, ProblemKind kind) =>
        Assert.Equal(kind, Assert.Throws<AssetException>(() => Animation(Ball(20, 20), x, y, delay)).Problem.Kind);

    [Fact]
    public void ATableOverTheLimitIsRefused()
    {
        Screenshot[] noise = [Noise(new Random(1), 256, 64), Noise(new Random(2), 256, 64)];
        AssetException refusal = Assert.Throws<AssetException>(() =>
            Animation(Enumerable.Range(0, 490).Select(index => noise[index % 2]))
        );
        Assert.Contains("limit is 1024 KB", refusal.Message, StringComparison.Ordinal);
    }

    [CorpusTheory]
    [MemberData(nameof(CorpusGifs))]
    public void CorpusGifsPlayOnThePanel(string gif)
    {
        byte[] table = AnimationTable.Build(gif, [Corpus.PathOf(gif)], new AnimationOptions(new()), default).Bytes;
        int count = Directory.GetFiles(Corpus.PathOf("animations"), Path.GetFileName(gif) + ".*.expected.pgm").Length;
        var animation = new LcdAnimation(table);
        Assert.Equal(count, animation.FrameCount);
        var rig = new Rig();
        for (int step = 0; step < 2 * count; step++)
        {
            rig.Show(table, step % count);
            byte[] greys = File.ReadAllBytes(Corpus.PathOf($"{gif}.{step % count}.expected.pgm"))[
                ^(animation.Width * animation.Height)..
            ];
            for (int i = 0; i < greys.Length; i++)
            {
                Assert.True(
                    greys[i] == 128 || rig.Panel.GetPixel(i % animation.Width, i / animation.Width) == (greys[i] == 0),
                    $"step {step}, dot {i}"
                );
            }
        }
    }

    /// <summary>Six frames of a moving ball, over a bar that both halves share.</summary>
    private static Screenshot[] Ball(int width, int height) =>
        [
            .. Enumerable
                .Range(0, 6)
                .Select(frame => new Screenshot(width, height, (x, y) =>
                    y == frame * 3 || Math.Pow(x - (frame * width / 6), 2) + Math.Pow(y - (frame * height / 6), 2) < 60
                )),
        ];
}
