namespace Ks0108Gen.Assets;

/// <summary>Picks file names by a pattern with a '*'.</summary>
internal static class NamePattern
{
    /// <summary>The files that have a number in place of the '*', in the order of those numbers.</summary>
    public static string[] Numbered(string pattern, IEnumerable<string> files)
    {
        string[] around = UnicodeName.Composed(pattern).Split(['*'], 2);
        List<(string File, string Digits)> numbered = [];
        foreach (string file in files)
        {
            string digits = Between(around[0], around[1], UnicodeName.Composed(Path.GetFileName(file)));
            if (digits.Length > 0 && digits.All(digit => digit is >= '0' and <= '9'))
            {
                numbered.Add((file, digits));
            }
        }

        // The digits are compared as text, because they may be too many for any type of number.
        return
        [
            .. numbered
                .OrderBy(entry => entry.Digits.TrimStart('0').Length)
                .ThenBy(entry => entry.Digits.TrimStart('0'), StringComparer.Ordinal)
                .ThenBy(entry => entry.Digits.Length)
                .Select(entry => entry.File),
        ];
    }

    /// <summary>The files that have any text in place of each '*', in either letter case. Hidden files must be asked for.</summary>
    public static string[] Matching(string pattern, IEnumerable<string> files)
    {
        string[] pieces = UnicodeName.Composed(pattern).Split('*');
        return
        [
            .. files
                .Where(file => IsHidden(pattern) || !IsHidden(Path.GetFileName(file)))
                .Where(file => HasInOrder(UnicodeName.Composed(Path.GetFileName(file)), pieces))
                .OrderBy(file => file, StringComparer.Ordinal),
        ];
    }

    private static bool IsHidden(string name) => name.StartsWith(".", StringComparison.Ordinal);

    /// <summary>Empty if the name does not begin and end in that way.</summary>
    private static string Between(string start, string end, string name)
    {
        int length = name.Length - start.Length - end.Length;
        bool fits =
            length > 0
            && name.StartsWith(start, StringComparison.Ordinal)
            && name.EndsWith(end, StringComparison.Ordinal);
        return fits ? name.Substring(start.Length, length) : "";
    }

    private static bool HasInOrder(string name, string[] pieces)
    {
        const StringComparison EitherCase = StringComparison.OrdinalIgnoreCase;
        string first = pieces[0];
        string last = pieces[pieces.Length - 1];
        if (!name.StartsWith(first, EitherCase) || !name.EndsWith(last, EitherCase))
        {
            return false;
        }

        int next = first.Length;
        for (int i = 1; i < pieces.Length - 1; i++)
        {
            int found = name.IndexOf(pieces[i], next, EitherCase);
            if (found < 0)
            {
                return false;
            }

            next = found + pieces[i].Length;
        }

        return next <= name.Length - last.Length;
    }
}
