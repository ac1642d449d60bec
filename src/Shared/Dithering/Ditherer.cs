namespace Ks0108Gen.Dithering;

/// <summary>
/// Decides which dots of a grey picture are dark. The build and the runtime both use it, so they give the same dots.
/// Call <see cref="IsDark"/> from left to right, and <see cref="NextRow"/> after each row. A dot that is left out,
/// such as a transparent one, passes no error on.
/// </summary>
internal ref struct Ditherer
{
    /// <summary>Mid-grey, which is also the usual threshold.</summary>
    public const int Middle = 128;

    private const int White = Brightness.White;

    // Errors are kept in sixteenths, so that faint tones are not rounded away. None exceeds Middle × Unit.
    private const int Unit = 16;

    // An error reaches one dot to the left, two to the right and two down.
    private const int LeftMargin = 1;
    private const int RightMargin = 2;
    private const int ErrorRows = 3;

    private readonly DitherKind _kind;
    private readonly int _threshold;
    private Span<short> _thisRow;
    private Span<short> _nextRow;
    private Span<short> _rowAfterNext;
    private int _y;

    /// <param name="kind">The dither.</param>
    /// <param name="threshold">The least brightness that is clear.</param>
    /// <param name="errors">Working room, exactly as long as <see cref="ErrorCount"/> says.</param>
    public Ditherer(DitherKind kind, int threshold, Span<short> errors)
    {
        _kind = kind;
        _threshold = threshold;
        errors.Clear();
        int rowLength = errors.Length / ErrorRows;
        _thisRow = errors.Slice(0, rowLength);
        _nextRow = errors.Slice(rowLength, rowLength);
        _rowAfterNext = errors.Slice(2 * rowLength, rowLength);
    }

    /// <summary>Whether a dot depends on the dots before it.</summary>
    public static bool Diffuses(DitherKind kind) => kind is DitherKind.FloydSteinberg or DitherKind.Atkinson;

    /// <summary>The working room that a picture of this width needs.</summary>
    public static int ErrorCount(DitherKind kind, int width) =>
        Diffuses(kind) ? checked(ErrorRows * (LeftMargin + width + RightMargin)) : 0;

    /// <param name="x">The column, counted from the picture's left edge.</param>
    /// <param name="brightness">From 0 for black to 255 for white.</param>
    public readonly bool IsDark(int x, int brightness) =>
        _kind switch
        {
            DitherKind.None => brightness < _threshold,
            DitherKind.Bayer => Centre(brightness) < BayerMatrix.LevelAt(x, _y),
            _ => Diffuse(LeftMargin + x, Centre(brightness)),
        };

    public void NextRow()
    {
        Span<short> finished = _thisRow;
        finished.Clear();
        _thisRow = _nextRow;
        _nextRow = _rowAfterNext;
        _rowAfterNext = finished;
        _y++;
    }

    private static void AddShare(ref short target, int error, int sixteenths) =>
        target += (short)(error * sixteenths / 16);

    /// <summary>Bends the tones so that the threshold becomes mid-grey, while black and white stay free of stray dots.</summary>
    private readonly int Centre(int brightness)
    {
        if (_threshold == Middle)
        {
            return brightness;
        }

        if (brightness < _threshold)
        {
            return brightness * Middle / _threshold;
        }

        return White - ((White - brightness) * (White - Middle) / Math.Max(1, White - _threshold));
    }

    private readonly bool Diffuse(int index, int brightness)
    {
        int wanted = (brightness * Unit) + _thisRow[index];
        bool dark = wanted < Middle * Unit;
        int error = dark ? wanted : wanted - (White * Unit);
        if (_kind == DitherKind.FloydSteinberg)
        {
            AddShare(ref _thisRow[index + 1], error, sixteenths: 7);
            AddShare(ref _nextRow[index - 1], error, sixteenths: 3);
            AddShare(ref _nextRow[index], error, sixteenths: 5);
            AddShare(ref _nextRow[index + 1], error, sixteenths: 1);
        }
        else
        {
            // Atkinson's passes on only three quarters of the error, which raises the contrast.
            AddShare(ref _thisRow[index + 1], error, sixteenths: 2);
            AddShare(ref _thisRow[index + 2], error, sixteenths: 2);
            AddShare(ref _nextRow[index - 1], error, sixteenths: 2);
            AddShare(ref _nextRow[index], error, sixteenths: 2);
            AddShare(ref _nextRow[index + 1], error, sixteenths: 2);
            AddShare(ref _rowAfterNext[index], error, sixteenths: 2);
        }

        return dark;
    }
}
