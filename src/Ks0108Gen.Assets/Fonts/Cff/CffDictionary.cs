namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>A DICT: lists of numbers by key. A key of two bytes is 0xC00 and its second byte.</summary>
internal sealed class CffDictionary
{
    private const int StepsPerByte = 20;

    private readonly Dictionary<int, double[]> _entries = [];

    public CffDictionary(ByteView bytes, WorkBudget budget)
    {
        budget.Spend((long)StepsPerByte * bytes.Length);
        var reader = new CffReader(bytes);
        var operands = new List<double>();
        while (reader.HasMore)
        {
            double? number = reader.ReadDictionaryNumber();
            if (number is not null)
            {
                operands.Add(number.Value);
            }
            else
            {
                _entries[reader.ReadOperator()] = [.. operands];
                operands.Clear();
            }
        }
    }

    /// <summary>Empty if the key is absent.</summary>
    public double[] this[int key] => _entries.TryGetValue(key, out double[]? operands) ? operands : [];

    /// <summary>Reads the form of zones and stems: pairs of heights, each given as its distance from the one before.</summary>
    public static IEnumerable<(double First, double Second)> ReadPairs(IReadOnlyList<double> steps, int start = 0)
    {
        double height = 0;
        for (int i = start; i + 1 < steps.Count; i += 2)
        {
            double first = height + steps[i];
            height = first + steps[i + 1];
            yield return (first, height);
        }
    }

    /// <summary>Null unless the key has exactly one number.</summary>
    public double? Number(int key) => this[key].Length == 1 ? this[key][0] : null;
}
