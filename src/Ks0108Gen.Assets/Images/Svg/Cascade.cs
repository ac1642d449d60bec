using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Gives each element its styles, from the style sheet and from its style attribute.</summary>
internal static class Cascade
{
    private const int StepsPerDeclaration = 100;
    private const int StepsPerMatch = 1000;

    public static void Apply(Document document, Omissions omissions, DrawingBudget budget)
    {
        // The weakest come first, so that each overwrites those before it.
        List<Match> matches = document.StyleSheet.Length > 0 ? MatchSheet(document, omissions, budget) : [];
        foreach (Element element in document.Elements)
        {
            if (element.Attribute("style") is { } style)
            {
                matches.Add(new Match(element, [.. CssText.Declarations(style)]));
            }
        }

        Set(matches, important: false, budget);
        Set(matches, important: true, budget);
    }

    /// <summary>A method of its own, so that ExCSS is not loaded for the many icons that have no style sheet.</summary>
    private static List<Match> MatchSheet(Document document, Omissions omissions, DrawingBudget budget)
    {
        var matcher = new SelectorMatcher(document, omissions, budget);
        List<(Match Match, ExCSS.Priority Specificity)> matches = [];
        foreach (CssRule rule in CssText.Rules(document.StyleSheet))
        {
            if (rule.Selectors.StartsWith("@import", StringComparison.OrdinalIgnoreCase))
            {
                omissions.AddOtherFile(rule.Selectors);
            }

            // Fonts, key frames and rules for dark screens or for print have no part in a still picture.
            if (rule.Selectors is "" or ['@', ..])
            {
                continue;
            }

            Declaration[] declarations = [.. CssText.Declarations(rule.Body)];
            foreach ((Element element, ExCSS.Priority specificity) in matcher.Select(rule.Selectors))
            {
                budget.Spend(StepsPerMatch);
                matches.Add((new Match(element, declarations), specificity));
            }
        }

        return [.. matches.OrderBy(match => match.Specificity).Select(match => match.Match)];
    }

    private static void Set(List<Match> matches, bool important, DrawingBudget budget)
    {
        foreach (Match match in matches)
        {
            foreach (Declaration declaration in match.Declarations)
            {
                budget.Spend(StepsPerDeclaration + declaration.Property.Length);
                if (declaration.IsImportant == important)
                {
                    match.Element.SetStyle(declaration.Property, declaration.Value);
                }
            }
        }
    }

    private sealed record Match(Element Element, Declaration[] Declarations);
}
