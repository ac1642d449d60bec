namespace Ks0108Gen.Ui;

/// <summary>A canvas and a font, and the ways to put one line of text in a limited width.</summary>
internal sealed class Painter(Canvas canvas)
{
    /// <summary>Liquid crystal is slow, and text that moves faster is a blur.</summary>
    private const int LineHeightsPerSecond = 3;

    private static readonly TimeSpan SlidePause = TimeSpan.FromSeconds(1);

    public Canvas Canvas => canvas;

    public FontHandle Font { get; set; } = FontHandle.Default;

    public int LineHeight => Math.Max(Font.LineHeight, 1);

    /// <summary>Holds a formatted label or title until the next is read.</summary>
    public char[] LabelBuffer { get; } = new char[UiText.MaxLength];

    /// <summary>Holds the value that stands beside that label.</summary>
    public char[] ValueBuffer { get; } = new char[UiText.MaxLength];

    public int WidthOf(ReadOnlySpan<char> text) => Font.Measure(FirstLine(text)).Width;

    /// <summary>Draws a line in the middle of a box's height. One that is too wide ends in an ellipsis.</summary>
    public void DrawLine(Area box, ReadOnlySpan<char> text, Ink ink, HorizontalAlign align = HorizontalAlign.Left)
    {
        int spare = box.Width - WidthOf(text);
        if (spare < 0)
        {
            var style = new TextStyle { Ink = ink, Overflow = TextOverflow.Ellipsis };
            canvas.DrawText(Font, new Area(box.X, TopIn(box), box.Width, LineHeight), FirstLine(text), style);
            return;
        }

        int indent = align switch
        {
            HorizontalAlign.Center => (spare + 1) / 2,
            HorizontalAlign.Right => spare,
            _ => 0,
        };
        canvas.DrawText(Font, box.X + indent, TopIn(box), FirstLine(text), new TextStyle { Ink = ink });
    }

    /// <summary>Draws a line that, if it is too wide, waits, slides to its end, waits, and starts again.</summary>
    public void DrawSliding(Area box, ReadOnlySpan<char> text, Ink ink, HorizontalAlign align, TimeSpan time)
    {
        int hidden = WidthOf(text) - box.Width;
        if (hidden <= 0)
        {
            DrawLine(box, text, ink, align);
            return;
        }

        long pause = DotsMovedIn(SlidePause);
        long position = DotsMovedIn(time) % (pause + hidden + pause);
        DrawShifted(box, text, ink, (int)Math.Clamp(position - pause, 0, hidden));
    }

    /// <summary>Draws a line that is moved to the left, and cut at the edges of its box.</summary>
    public void DrawShifted(Area box, ReadOnlySpan<char> text, Ink ink, int shift)
    {
        using (canvas.Enter(box))
        {
            int top = TopIn(box with { Y = 0 });
            canvas.DrawText(Font, -shift, top, FirstLine(text), new TextStyle { Ink = ink });
        }
    }

    /// <summary>How far moving text goes in a time.</summary>
    public long DotsMovedIn(TimeSpan time)
    {
        long milliseconds = Math.Max(time.Ticks / TimeSpan.TicksPerMillisecond, 0);
        return milliseconds * LineHeightsPerSecond * LineHeight / 1000;
    }

    /// <summary>Lets drawing use the whole canvas, wherever the program left the origin and the clip.</summary>
    public CanvasScope EnterWholeCanvas()
    {
        CanvasScope saved = canvas.Save();
        ResetOriginAndClip();
        return saved;
    }

    public void ResetOriginAndClip()
    {
        canvas.Origin = (0, 0);
        canvas.ResetClip();
    }

    private static ReadOnlySpan<char> FirstLine(ReadOnlySpan<char> text)
    {
        int lineBreak = text.IndexOfAny('\n', '\r');
        return lineBreak < 0 ? text : text[..lineBreak];
    }

    /// <summary>An odd spare row goes above the line, because capitals may reach its top.</summary>
    private int TopIn(Area box) => box.Y + ((box.Height - LineHeight + 1) / 2);
}
