using System.CommandLine;
using Ks0108Gen.Assets;
using Ks0108Gen.Emulator;

namespace Ks0108Gen.Tool;

internal sealed class PreviewCommand : Command
{
    private const int MaxListedFrames = 12;

    private static readonly TimeSpan MaxPlayingTime = TimeSpan.FromSeconds(10);

    private readonly Terminal _terminal;
    private readonly AttributeFlags _flags = new();
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "An image, an animation, a font, or a numbered series in quotes, such as \"walk*.png\".",
    };
    private readonly Option<PictureFile?> _out = CommonOptions.Out();
    private readonly Option<string> _text = new("--text")
    {
        Description = "What to write in a font; \\n breaks the line.",
        HelpName = "TEXT",
    };
    private readonly Option<int?> _frame = CommonOptions.Number(
        "--frame",
        "N",
        "Show only this frame of an animation, from 0. Without it, --out saves the first."
    );
    private readonly Option<bool> _still = new("--still")
    {
        Description = "Take an animated file's first frame as a bitmap.",
    };
    private readonly Option<bool> _compare = new("--compare")
    {
        Description = "Show every dither, or several font sizes, side by side.",
    };
    private readonly Option<bool> _watch = new("--watch")
    {
        Description = "Draw again whenever the file is saved, until Ctrl+C.",
    };

    public PreviewCommand(Terminal terminal)
        : base(
            "preview",
            "Show an image, an animation or a font exactly as the build makes it, with the attribute to paste."
        )
    {
        _terminal = terminal;
        Add(_file);
        Array.ForEach<Option>([_out, _compare, _watch, _text, _frame, _still, .. _flags.Options], Add);
        SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), CancellationToken.None));
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        string path = parsed.GetRequiredValue(_file);
        if (!parsed.GetValue(_watch))
        {
            Preview(parsed, path, cancellation);
            return Cli.Success;
        }

        InputFiles.Require(path, cancellation);
        FileWatch.Run(path, Redraw, cancellation);
        return Cli.Success;

        void Redraw()
        {
            _terminal.Clear();
            try
            {
                Preview(parsed, path, cancellation);
            }
            catch (Exception e) when (e is AssetException or IOException)
            {
                _terminal.Error(e.Message);
            }

            _terminal.Line($"Watching '{path}'. Press Ctrl+C to stop.");
        }
    }

    private void Preview(ParseResult parsed, string path, CancellationToken cancellation)
    {
        var source = new PreviewSource(path, parsed.GetValue(_still), cancellation);
        PictureFile? output = parsed.GetValue(_out);
        output?.RequireApartFrom(source.Files);
        AttributeValues values = _flags.Read(parsed, source.Kind, path);
        string? text = parsed.GetValue(_text)?.Replace("\\n", "\n", StringComparison.Ordinal);
        if (text is not null && source.Kind != AssetKinds.Font)
        {
            throw new UsageException($"--text is for a font, and '{path}' is none. Leave it out.");
        }

        int? frame = parsed.GetValue(_frame);
        var variants = parsed.GetValue(_compare)
            ? source.Compare(values, text)
            : [("", values, source.Render(values, text))];
        Rendition first = variants[0].Rendition;
        if (frame < 0 || frame >= first.Frames.Count)
        {
            throw new UsageException(
                $"'{path}' has no frame {frame}. Give --frame a number from 0 to {first.Frames.Count - 1}."
            );
        }

        LabelledPicture[] pictures =
        [
            .. variants.Select(variant => new LabelledPicture(
                variant.Label,
                variant.Rendition.Frames[frame ?? 0].Picture
            )),
        ];
        output?.Save(pictures.Length > 1 ? LabelledPicture.Join(pictures) : pictures[0].Picture);
        if (pictures.Length > 1)
        {
            _terminal.Show(pictures);
        }
        else if (frame is not null || first.Frames.Count == 1)
        {
            _terminal.Show(pictures[0].Picture);
        }
        else
        {
            ShowFrames(first.Frames, cancellation);
        }

        foreach ((_, AttributeValues variant, Rendition rendition) in variants)
        {
            _terminal.Line(variant.Declaration(path, source.Kind));
            _terminal.Line(rendition.Summary);
        }

        variants
            .SelectMany(variant => variant.Rendition.Warnings)
            .Select(warning => warning.Message)
            .Distinct()
            .ToList()
            .ForEach(_terminal.Warning);
    }

    private void ShowFrames(IReadOnlyList<(Screenshot Picture, TimeSpan Delay)> frames, CancellationToken cancellation)
    {
        if (_terminal.IsLive)
        {
            TimeSpan played = TimeSpan.Zero;
            _terminal.Play(
                Enumerable
                    .Repeat(frames, 3)
                    .SelectMany(loop => loop)
                    .TakeWhile((frame, index) => (played += frame.Delay) <= MaxPlayingTime || index == 0)
                    .Select(frame => frame with { Delay = frame.Delay < MaxPlayingTime ? frame.Delay : TimeSpan.Zero }),
                cancellation
            );
            return;
        }

        _terminal.Show(
            frames
                .Take(MaxListedFrames)
                .Select(
                    (frame, index) => new LabelledPicture($"{index}: {frame.Delay.TotalMilliseconds} ms", frame.Picture)
                )
        );
        if (frames.Count > MaxListedFrames)
        {
            _terminal.Line($"These are the first {MaxListedFrames} frames; --frame shows any other.");
        }
    }
}
