namespace Ks0108Gen;

/// <summary>How text is drawn. The default is dark, unscaled and aligned at the top left.</summary>
public readonly record struct TextStyle
{
    private const int MaxScale = 256;
    private const int MaxMargin = 255;

    // Stored less one, so that the default value has a scale of 1.
    private readonly int _scaleAboveOne;

    /// <summary>What the letters do to the dots under them.</summary>
    public Ink Ink { get; init; }

    /// <summary>Fills the lines or the box with <see cref="Ink"/>, and leaves the letters out of it.</summary>
    public bool Inverse { get; init; }

    /// <summary>Where each line lies, against x or within the box.</summary>
    public HorizontalAlign Align { get; init; }

    /// <summary>Where the text lies, against y or within the box.</summary>
    public VerticalAlign VerticalAlign { get; init; }

    /// <summary>What becomes of a line that is wider than its box.</summary>
    public TextOverflow Overflow { get; init; }

    /// <summary>Turns the text about its point, or within its box. Alignment turns with it.</summary>
    public Rotation Rotation { get; init; }

    /// <summary>
    /// The dots, from 0 to 255, that are kept free on each side of the text. <see cref="Inverse"/> fills them, so that
    /// the letters stand apart from the background.
    /// </summary>
    public int Margin
    {
        get;
        init
        {
            if (value is < 0 or > MaxMargin)
            {
                throw new ArgumentOutOfRangeException(nameof(value), "Give a Margin from 0 to 255.");
            }

            field = value;
        }
    }

    /// <summary>The side of the square that each dot becomes, from 1 to 256.</summary>
    public int Scale
    {
        get => _scaleAboveOne + 1;
        init
        {
            if (value is < 1 or > MaxScale)
            {
                throw new ArgumentOutOfRangeException(nameof(value), "Give a Scale from 1 to 256.");
            }

            _scaleAboveOne = value - 1;
        }
    }

    /// <summary>Inverse letters undo what the background did.</summary>
    internal Ink LetterInk
    {
        get
        {
            if (!Inverse || Ink == Ink.Invert)
            {
                return Ink;
            }

            return Ink == Ink.Dark ? Ink.Clear : Ink.Dark;
        }
    }

    /// <summary>An unscaled width or height as it is drawn: scaled, and with both margins.</summary>
    internal long Outer(long size) => (size * Scale) + (2 * Margin);
}
