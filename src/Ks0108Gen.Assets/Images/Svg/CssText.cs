using System.Text;

namespace Ks0108Gen.Assets.Images.Svg;

internal readonly record struct Declaration(string Property, string Value, bool IsImportant);

/// <summary>A rule of a style sheet. An at-rule has its name and arguments in place of the selectors.</summary>
internal readonly record struct CssRule(string Selectors, string Body);

/// <summary>Cuts CSS into rules and declarations. It uses no recursion, so no nesting can overflow the stack.</summary>
internal static class CssText
{
    private const string Important = "important";

    public static IEnumerable<CssRule> Rules(string sheet)
    {
        foreach (string rule in Statements(sheet.Replace("<!--", "").Replace("-->", "")))
        {
            int brace = rule.IndexOf('{');
            yield return brace < 0 ? new CssRule(rule, "") : new CssRule(rule[..brace].Trim(), rule[(brace + 1)..]);
        }
    }

    public static IEnumerable<Declaration> Declarations(string body)
    {
        foreach (string statement in Statements(body))
        {
            int colon = statement.IndexOf(':');
            if (colon <= 0)
            {
                continue;
            }

            string name = statement[..colon].Trim();
            string value = statement[(colon + 1)..];
            int bang = value.LastIndexOf('!');
            bool isImportant =
                bang >= 0 && value[(bang + 1)..].Trim().Equals(Important, StringComparison.OrdinalIgnoreCase);
            bool isVariable = name.StartsWith("--", StringComparison.Ordinal);
            yield return new Declaration(
                isVariable ? name : name.ToLowerInvariant(),
                (isImportant ? value[..bang] : value).Trim(),
                isImportant
            );
        }
    }

    /// <summary>The text before each semicolon or closing brace that is not in quotes or brackets, without comments.</summary>
    private static IEnumerable<string> Statements(string css)
    {
        var statement = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < css.Length; i++)
        {
            char character = css[i];
            if (character == '/' && i + 1 < css.Length && css[i + 1] == '*')
            {
                i = EndOf("*/", css, i + 2);
                continue;
            }

            if (character is '"' or '\'')
            {
                int end = EndOf(character.ToString(), css, i + 1);
                statement.Append(css, i, end + 1 - i);
                i = end;
                continue;
            }

            if (character is '{' or '(')
            {
                depth++;
            }
            else if (character is '}' or ')')
            {
                depth = Math.Max(0, depth - 1);
            }

            if (depth == 0 && character is ';' or '}')
            {
                yield return statement.ToString().Trim();
                statement.Clear();
            }
            else
            {
                statement.Append(character);
            }
        }

        yield return statement.ToString().Trim();
    }

    /// <summary>The last character of the next such mark, or of the text if there is none.</summary>
    private static int EndOf(string mark, string css, int start)
    {
        int found = css.IndexOf(mark, start, StringComparison.Ordinal);
        return found < 0 ? css.Length - 1 : found + mark.Length - 1;
    }
}
