using System.Globalization;
using System.Text;

namespace Ks0108Gen.Assets.Fonts.Cff;

/// <summary>A DICT: lists of numbers by key. A key of two bytes is 0xC00 and its second byte.</summary>
internal sealed class CffDictionary
{
    private static readonly string[] RealDigits =
    [
        "0",
        "1",
        "2",
        "3",
        "4",
        "5",
        "6",
        "7",
        "8",
        "9",
        ".",
        "E",
        "E-",
        "?",
        "-",
    ];

    private readonly Dictionary<int, double[]> _entries = [];

    public CffDictionary(ByteView bytes, WorkBudget budget)
    {
        budget.Spend(20L * bytes.Length);
        var operands = new List<double>();
        for (int at = 0; at < bytes.Length; )
        {
            int first = bytes.UInt8(at++);
            if (
                (
                    first == 29 ? bytes.Int32((at += 4) - 4)
                    : first == 30 ? ReadReal(bytes, ref at)
                    : (double?)ReadInteger(bytes, first, ref at)
                )
                is double number
            )
            {
                operands.Add(number);
            }
            else
            {
                _entries[first == 12 ? 0xC00 + bytes.UInt8(at++) : first] = [.. operands];
                operands.Clear();
            }
        }
    }

    /// <summary>Empty if the key is absent.</summary>
    public double[] this[int key] => _entries.TryGetValue(key, out double[]? operands) ? operands : [];

    /// <summary>Reads the forms of a whole number that dictionaries and charstrings share.</summary>
    public static int? ReadInteger(ByteView bytes, int first, ref int at) =>
        first switch
        {
            28 => bytes.Int16((at += 2) - 2),
            >= 32 and <= 246 => first - 139,
            >= 247 and <= 250 => ((first - 247) * 256) + bytes.UInt8(at++) + 108,
            >= 251 and <= 254 => ((251 - first) * 256) - bytes.UInt8(at++) - 108,
            _ => null,
        };

    /// <summary>Reads the form of zones and stems: pairs of heights, each given as its distance from the one before.</summary>
    public static IEnumerable<(double First, double Second)> ReadPairs(IReadOnlyList<double> steps, int start = 0)
    {
        double height = 0;
        for (int i = start; i + 1 < steps.Count; i += 2)
        {
            yield return (height += steps[i], height += steps[i + 1]);
        }
    }

    /// <summary>One character in each half byte, up to a 15. Only hints are given so, and one that is no usable number counts as 0.</summary>
    private static double ReadReal(ByteView bytes, ref int at)
    {
        var text = new StringBuilder();
        int pair;
        do
        {
            pair = bytes.UInt8(at++);
            text.Append(RealDigits.ElementAtOrDefault(pair >> 4)).Append(RealDigits.ElementAtOrDefault(pair & 15));
        } while ((pair & 15) != 15);

        return
            double.TryParse(text.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && Math.Abs(value) <= int.MaxValue
            ? value
            : 0;
    }
}
