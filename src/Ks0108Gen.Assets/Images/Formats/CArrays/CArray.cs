using Ks0108Gen.Assets.Images.Decoding;

namespace Ks0108Gen.Assets.Images.Formats.CArrays;

/// <summary>The first array in a C file, or a bare list of numbers, and what the text before it says.</summary>
internal sealed class CArray
{
    private const int ByteBits = 8;
    private const int ShortBits = 16;

    private readonly ImageSource _source;
    private readonly CTokens _tokens;
    private readonly List<ushort> _values = [];
    private readonly bool _isBare;

    /// <summary>Reads as far as the first value.</summary>
    public CArray(ImageSource source)
    {
        _source = source;
        string text = source.File.ReadText();
        _tokens = new CTokens(text) { OnComment = Sizes.AddComment };
        _isBare = BeginsWithNumbers(new CTokens(text));
        if (!_isBare)
        {
            ReadDeclaration();
        }

        // The table of an Adafruit GFX font comes first, and only the types after it tell what it is.
        IsFont |= text.Contains("GFXglyph");
    }

    public StatedSizes Sizes { get; } = new();

    public IReadOnlyList<ushort> Values => _values;

    /// <summary>The dots in a value. X10 bitmaps are arrays of short.</summary>
    public int ValueBits { get; private set; } = ByteBits;

    /// <summary>Whether its declaration calls it a font.</summary>
    public bool IsFont { get; private set; }

    /// <summary>Whether its name ends in "_bits", as in the files that editors save as XBM.</summary>
    public bool HasXbmName { get; private set; }

    /// <summary>Whether it has Arduino's B00101101 or inner braces, which XBM has not.</summary>
    public bool HasOtherSyntax { get; private set; }

    /// <param name="start">The start of a file as text.</param>
    public static bool Matches(string start)
    {
        if (BeginsWithNumbers(new CTokens(start)))
        {
            return true;
        }

        var tokens = new CTokens(start);
        string previous = "";
        string beforePrevious = "";
        bool isInitialiser = false;
        for (string? token = tokens.Next(); token is not (null or "\0"); token = tokens.Next())
        {
            bool definesSide = previous == "#" && token == "define" && StatedSizes.IsSide(tokens.NextName());
            bool opensArray = (beforePrevious, previous, token) is ("]" or "PROGMEM", "=", "{");
            bool isFirstValue = isInitialiser && CTokens.Number(token) is not null;
            if (definesSide || opensArray || isFirstValue)
            {
                return true;
            }

            isInitialiser = token == "{" && (isInitialiser || previous == "=");
            beforePrevious = previous;
            previous = token;
        }

        return false;
    }

    public void ReadValues()
    {
        int depth = 1;
        while (depth > 0)
        {
            string? token = _tokens.Next();
            switch (token)
            {
                case null when _isBare:
                    return;
                case null:
                    throw _source.CutShort();
                case "{":
                    HasOtherSyntax = true;
                    depth++;
                    break;
                case "}":
                    depth--;
                    break;
                case not ",":
                    AddValue(token);
                    break;
            }
        }
    }

    /// <summary>Converters on the web offer the bytes alone, to paste between braces.</summary>
    private static bool BeginsWithNumbers(CTokens tokens) =>
        CTokens.Number(tokens.Next()) is not null && tokens.Next() == "," && CTokens.Number(tokens.Next()) is not null;

    private string Next() => _tokens.Next() ?? throw _source.CutShort();

    private void ReadDeclaration()
    {
        string previous = "";
        string beforePrevious = "";
        bool isArray = false;
        for (string token = Next(); token != "{" || !isArray; token = Next())
        {
            switch (token)
            {
                case "define":
                    ReadDefine();
                    break;
                case "short" or "uint16_t":
                    ValueBits = ShortBits;
                    break;
                case "[":
                case "=" when previous == ")": // Some libraries declare their arrays through a macro.
                    isArray = true;
                    break;
                case ";": // Other declarations may come before the array.
                    isArray = false;
                    IsFont = false;
                    ValueBits = ByteBits;
                    break;
                default:
                    ReadWord(token, constantName: previous == "=" ? beforePrevious : "");
                    break;
            }

            beforePrevious = previous;
            previous = token;
        }
    }

    private void ReadWord(string word, string constantName)
    {
        IsFont |= word.IndexOf("font", StringComparison.OrdinalIgnoreCase) >= 0;
        HasXbmName |= word.EndsWith("_bits", StringComparison.Ordinal);
        if (StatedSizes.IsSide(constantName) && CTokens.Number(word) is { } value)
        {
            Sizes.AddConstant(constantName, value);
        }
    }

    private void ReadDefine()
    {
        string name = _tokens.NextName();
        if (StatedSizes.IsSide(name))
        {
            string token = Next();
            string value = token == "(" ? Next() : token;
            Sizes.AddDefine(name, CTokens.Number(value), _tokens.Line);
        }
    }

    private void AddValue(string token)
    {
        // A comment after the first value is about a row or a glyph, and not about the picture.
        _tokens.OnComment = null;
        int line = _tokens.Line;
        int? value = CTokens.Number(token);
        if (value <= PackedRow.MaxSample(ValueBits))
        {
            HasOtherSyntax |= token[0] == 'B';
            _values.Add((ushort)value);
            return;
        }

        if (IsFont)
        {
            throw CArraySource.FontTable(_source.File);
        }

        if (_tokens.Next() is null)
        {
            throw _source.CutShort();
        }

        throw _source.File.Error(
            ProblemKind.UnusableFile,
            $"is a C array, but line {line} holds something other than a number of {ValueBits} bits. Macros, casts and #if are not read. Leave only the picture's numbers between the braces."
        );
    }
}
