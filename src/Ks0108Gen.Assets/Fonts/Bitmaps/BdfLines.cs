using System.Globalization;

namespace Ks0108Gen.Assets.Fonts.Bitmaps;

/// <summary>Steps through the lines of a BDF file, past comments and empty lines.</summary>
internal sealed class BdfLines(TextReader text, CancellationToken ct)
{
    private const NumberStyles WholeNumber = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

    private int _lineNumber;

    /// <summary>The line's first word, in capitals.</summary>
    public string Keyword { get; private set; } = "";

    /// <summary>The rest of the line.</summary>
    public string Arguments { get; private set; } = "";

    public bool MoveNext()
    {
        while (text.ReadLine() is { } untrimmed)
        {
            ct.ThrowIfCancellationRequested();
            _lineNumber++;
            string line = untrimmed.Trim();
            int keywordLength = line.TakeWhile(character => !char.IsWhiteSpace(character)).Count();
            Keyword = line.Substring(0, keywordLength).ToUpperInvariant();
            Arguments = line.Substring(keywordLength).Trim();
            if (Keyword is not ("" or "COMMENT" or ['#', ..]))
            {
                return true;
            }
        }

        return false;
    }

    public string[] Words() => Arguments.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public int Number(int limit = short.MaxValue) => Numbers(1, limit)[0];

    public int[] Numbers(int count, int limit = short.MaxValue)
    {
        string[] words = Words();
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++)
        {
            bool isNumber = int.TryParse(
                words.ElementAtOrDefault(i),
                WholeNumber,
                CultureInfo.InvariantCulture,
                out int number
            );
            if (!isNumber || number < -limit || number > limit)
            {
                string wanted = count == 1 ? "a whole number" : $"{count} whole numbers";
                throw Damage($"should have {wanted} up to {limit} after {Keyword}");
            }

            numbers[i] = number;
        }

        return numbers;
    }

    public InvalidDataException Damage(string fault) => new($"line {_lineNumber} {fault}");
}
