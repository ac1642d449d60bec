using System.CommandLine;
using Ks0108Gen.Assets;
using Ks0108Gen.Emulator;

namespace Ks0108Gen.Tool;

internal sealed class PreviewCommand : Command
{
    private const int MaxListedFrames = 12;
    private const int MaxLoops = 3;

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
    private readonly Option<bool> _sheet = new("--sheet")
    {
        Description = "Take the frames of an animated file or a series as a sheet.",
    };
    private readonly Option<bool> _shaped = new("--shaped")
    {
        Description = "Shape --text into a bitmap, as [LcdText] does.",
    };
    private readonly Option<bool> _compare = new("--compare")
    {
        Description = "Show every dither and style, or several font sizes, side by side.",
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
        Array.ForEach<Option>([_out, _compare, _watch, _text, _frame, _still, _sheet, _shaped, .. _flags.Options], Add);
        SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), CancellationToken.None));
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        string path = parsed.GetRequiredValue(_file);
        if (!parsed.GetValue(_watch))
        {
            Preview(parsed, path, cancellation);
            return ExitCode.Success;
        }

        InputFiles.Require(path, cancellation);
        string? characterFiles = parsed.GetValue<string>("--characters-from");
        FileWatch.Run(
            () => [.. InputFiles.Find(path), .. PreviewSource.CharacterFiles(characterFiles)],
            Redraw,
            cancellation
        );
        return ExitCode.Success;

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
        PreviewSource source = Open(parsed, path, cancellation);
        PictureFile? output = parsed.GetValue(_out);
        output?.RequireApartFrom(source.Files);
        AttributeValues values = _flags.Read(parsed, source.Kind, path);
        List<Variant>[] rows = parsed.GetValue(_compare)
            ? Comparison.Rows(source, values)
            :
            [
                [new Variant("", values, source.Render(values))],
            ];
        Variant[] variants = [.. rows.SelectMany(row => row)];

        int? frame = parsed.GetValue(_frame);
        Rendition first = variants[0].Rendition;
        if (frame < 0 || frame >= first.Frames.Count)
        {
            throw new UsageException(
                $"'{path}' has no frame {frame}. Give --frame a number from 0 to {first.Frames.Count - 1}."
            );
        }

        if (variants.Length > 1)
        {
            ShowSideBySide(rows, frame ?? 0, output);
        }
        else
        {
            output?.Save(first.Frames[frame ?? 0].Picture);
            ShowOne(first, frame, cancellation);
        }

        foreach (Variant variant in variants)
        {
            _terminal.Line(source.Declaration(variant.Values));
            _terminal.Line(variant.Rendition.Summary);
        }

        IEnumerable<AssetProblem> warnings = variants.SelectMany(variant => variant.Rendition.Warnings);
        foreach (string warning in warnings.Select(warning => warning.Message).Distinct())
        {
            _terminal.Warning(warning);
        }
    }

    private PreviewSource Open(ParseResult parsed, string path, CancellationToken cancellation)
    {
        string? text = parsed.GetValue(_text)?.Replace("\\n", "\n", StringComparison.Ordinal);
        var choices = new PreviewChoices(
            Still: parsed.GetValue(_still),
            Sheet: parsed.GetValue(_sheet) || _flags.Prefers(parsed, AssetKinds.Bitmap, over: AssetKinds.Animation),
            Shaped: parsed.GetValue(_shaped)
                || (text is not null && _flags.Prefers(parsed, AssetKinds.Text, over: AssetKinds.Font)),
            text
        );
        var source = new PreviewSource(path, choices, cancellation);
        if (source.IsImage && (text is not null || parsed.GetValue(_shaped)))
        {
            string flag = text is null ? _shaped.Name : _text.Name;
            throw new UsageException($"{flag} is for a font, and '{path}' is none. Leave it out.");
        }

        if (source.Kind == AssetKinds.Text && text is null)
        {
            throw new UsageException("--shaped needs a text. Give one with --text.");
        }

        return source;
    }

    private void ShowSideBySide(List<Variant>[] rows, int frame, PictureFile? output)
    {
        output?.Save(LabelledPicture.Join([.. rows.SelectMany(row => row).Select(Labelled)]));
        foreach (List<Variant> row in rows.Where(row => row.Count > 0))
        {
            _terminal.Show(row.Select(Labelled));
        }

        LabelledPicture Labelled(Variant variant) => new(variant.Label, variant.Rendition.Frames[frame].Picture);
    }

    private void ShowOne(Rendition rendition, int? frame, CancellationToken cancellation)
    {
        IReadOnlyList<(Screenshot Picture, TimeSpan Delay)> frames = rendition.Frames;
        if (frame is not null || frames.Count == 1)
        {
            _terminal.Show(frames[frame ?? 0].Picture);
        }
        else if (_terminal.IsLive)
        {
            _terminal.Play(Looped(frames), cancellation);
        }
        else
        {
            ListFrames(frames);
        }
    }

    /// <summary>As many frames as fit in the playing time, and always the first.</summary>
    private static IEnumerable<(Screenshot Picture, TimeSpan Delay)> Looped(
        IReadOnlyList<(Screenshot Picture, TimeSpan Delay)> frames
    )
    {
        TimeSpan played = TimeSpan.Zero;
        for (int step = 0; step < MaxLoops * frames.Count; step++)
        {
            (Screenshot picture, TimeSpan delay) = frames[step % frames.Count];
            played += delay;
            if (played > MaxPlayingTime && step > 0)
            {
                yield break;
            }

            yield return (picture, delay < MaxPlayingTime ? delay : TimeSpan.Zero);
        }
    }

    private void ListFrames(IReadOnlyList<(Screenshot Picture, TimeSpan Delay)> frames)
    {
        IEnumerable<LabelledPicture> listed = frames
            .Take(MaxListedFrames)
            .Select(
                (frame, index) => new LabelledPicture($"{index}: {frame.Delay.TotalMilliseconds} ms", frame.Picture)
            );
        _terminal.Show(listed);
        if (frames.Count > MaxListedFrames)
        {
            _terminal.Line($"These are the first {MaxListedFrames} frames; --frame shows any other.");
        }
    }
}
