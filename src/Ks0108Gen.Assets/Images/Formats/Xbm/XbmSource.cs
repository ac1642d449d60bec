using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.Xbm;

/// <summary>An X bitmap: C source that defines a width and a height, then an array whose lowest bit is the leftmost dot.</summary>
internal sealed class XbmSource : ImageSource
{
    private readonly CTokens _tokens;
    private readonly int _wordBits;

    public XbmSource(AssetFile file)
        : base(file, "XBM")
    {
        _tokens = new CTokens(file.ReadText());
        (int? width, int? height) = (null, null);
        bool inArray = false;
        bool wide = false;
        for (string token = Next(); token != "{" || !inArray; token = Next())
        {
            if (token == "define")
            {
                string name = _tokens.NextName();
                width = IsSide(name, "width") ? ReadSide() : width;
                height = IsSide(name, "height") ? ReadSide() : height;
            }

            // X10 bitmaps are arrays of short. Other declarations may come before the array.
            wide = token != ";" && (wide || token is "short" or "uint16_t");
            inArray = token != ";" && (inArray || token == "[");
        }

        _wordBits = wide ? 16 : 8;
        SetSize(
            width ?? throw Damaged("no width is defined before its array"),
            height ?? throw Damaged("no height is defined before its array")
        );
    }

    /// <param name="start">The start of the file as text.</param>
    public static bool Matches(string start)
    {
        var tokens = new CTokens(start);
        for (string? token = tokens.Next(); token is not (null or "\0"); token = tokens.Next())
        {
            if (
                token == "#"
                && tokens.Next() == "define"
                && tokens.NextName() is var name
                && (IsSide(name, "width") || IsSide(name, "height"))
            )
            {
                return true;
            }
        }

        return false;
    }

    protected override IEnumerable<RasterFrame> Decode(CancellationToken ct)
    {
        var raster = new Raster(Width, Height, hasAlpha: false);
        for (int y = 0; y < Height; y++)
        {
            ct.ThrowIfCancellationRequested();
            for (int x = 0, word = 0; x < Width; x++, word >>= 1)
            {
                word =
                    x % _wordBits != 0
                        ? word
                        : ReadWord() ?? throw Damaged($"it holds fewer values than {Width}x{Height} pixels need");
                raster.Set((y * Width) + x, (word & 1) != 0 ? 0 : 255);
            }
        }

        yield return ReadWord() is null
            ? new RasterFrame(raster)
            : throw Damaged($"it holds more values than {Width}x{Height} pixels need");
    }

    private static bool IsSide(string name, string side) => name.EndsWith(side, StringComparison.OrdinalIgnoreCase);

    private string Next() => _tokens.Next() ?? throw CutShort();

    private int ReadSide()
    {
        string token = Next();
        return CTokens.Number(token == "(" ? Next() : token)
            ?? throw Damaged($"the size on line {_tokens.Line} is not a whole number");
    }

    /// <summary>The next element of the array, or null at its end.</summary>
    private int? ReadWord()
    {
        string token = Next();
        token = token == "," ? Next() : token;
        if (token == "}")
        {
            return null;
        }

        if (CTokens.Number(token) is { } word && word < 1 << _wordBits)
        {
            return word;
        }

        int line = _tokens.Line;
        throw _tokens.Next() is null
            ? CutShort()
            : Damaged($"line {line} holds something other than a number of {_wordBits} bits");
    }
}
