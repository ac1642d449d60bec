using ExCSS;
using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Has ExCSS parse selectors, and finds the elements that they match.</summary>
internal sealed class SelectorMatcher(Document document, Omissions omissions, DrawingBudget budget)
{
    // ExCSS and the matching both recurse, once for each bracket and each step of a selector.
    private const int MaxBrackets = 8;
    private const int MaxSteps = 32;

    private const int StepsPerTest = 50;
    private const int StepsPerCharacter = 1000;

    private readonly StylesheetParser _parser = new();
    private readonly ILookup<string, Element> _byClass = document
        .Elements.SelectMany(element => Words(element, "class").Select(name => (name, element)))
        .ToLookup(pair => pair.name, pair => pair.element);

    /// <summary>Each element that one of a rule's selectors matches, with that selector's specificity.</summary>
    public IEnumerable<(Element Element, Priority Specificity)> Select(string selectors)
    {
        budget.Spend((long)selectors.Length * StepsPerCharacter);
        bool isShallow = selectors.Count(character => character == '(') <= MaxBrackets;
        ISelector? parsed = isShallow ? _parser.ParseSelector(selectors) : null;
        if (parsed is null)
        {
            omissions.AddUnreadable("selector", selectors);
            yield break;
        }

        IEnumerable<ISelector> alternatives = parsed is ListSelector list ? list : [parsed];
        foreach (ISelector selector in alternatives)
        {
            if (!IsSupported(selector))
            {
                omissions.AddUnreadable("selector", selector.Text);
                continue;
            }

            IEnumerable<Element> matched = selector is ClassSelector byClass
                ? _byClass[byClass.Class]
                : document.Elements.Where(element => Matches(selector, element));
            foreach (Element element in matched)
            {
                yield return (element, selector.Specificity);
            }
        }
    }

    private static string[] Words(Element element, string attribute) =>
        Values.Words(element.Attribute(attribute) ?? "");

    private static bool IsSupported(ISelector selector) =>
        selector switch
        {
            ComplexSelector chain => chain.Length <= MaxSteps && chain.All(step => IsSupported(step.Selector)),
            CompoundSelector compound => compound.All(IsSupported),
            PseudoClassSelector pseudo => pseudo.Class
                is "root"
                    or "first-child"
                    or "last-child"
                    or "hover"
                    or "focus"
                    or "active"
                    or "visited"
                    or "target",
            AllSelector or TypeSelector or IdSelector or ClassSelector or FirstChildSelector => true,
            AttrAvailableSelector or AttrMatchSelector or AttrListSelector => true,
            AttrBeginsSelector or AttrEndsSelector or AttrContainsSelector => true,
            _ => false,
        };

    private bool Matches(ISelector selector, Element element)
    {
        budget.Spend(StepsPerTest);
        return selector switch
        {
            AllSelector => true,
            TypeSelector type => element.Name == type.Name,
            IdSelector id => element.Attribute("id") == id.Id,
            ClassSelector name => HasWord(element, "class", name.Class),
            CompoundSelector compound => compound.All(part => Matches(part, element)),
            ComplexSelector chain => MatchesChain([.. chain], chain.Length - 1, element),
            AttrSelectorBase attribute => MatchesAttribute(attribute, element),
            FirstChildSelector nth => IsNthChild(nth, element),
            PseudoClassSelector { Class: "root" } => element.Parent is null,
            PseudoClassSelector { Class: "first-child" } => element.Previous is null,
            PseudoClassSelector { Class: "last-child" } => element.Parent is null
                || element.Parent.Children[^1] == element,

            // A picture on a panel is never hovered over or focused.
            _ => false,
        };
    }

    private bool MatchesChain(CombinatorSelector[] steps, int last, Element element)
    {
        if (!Matches(steps[last].Selector, element))
        {
            return false;
        }

        if (last == 0)
        {
            return true;
        }

        string combinator = steps[last - 1].Delimiter;
        bool looksAtSiblings = combinator is "+" or "~";
        bool looksAtNearest = combinator is "+" or ">";
        for (Element? other = Next(element); other is not null; other = looksAtNearest ? null : Next(other))
        {
            if (MatchesChain(steps, last - 1, other))
            {
                return true;
            }
        }

        return false;

        Element? Next(Element from) => looksAtSiblings ? from.Previous : from.Parent;
    }

    private bool MatchesAttribute(AttrSelectorBase selector, Element element)
    {
        if (element.Attribute(selector.Attribute) is not { } value)
        {
            return false;
        }

        budget.Spend((long)value.Length * (1 + (selector.Value?.Length ?? 0)));
        return selector switch
        {
            AttrMatchSelector => value == selector.Value,
            AttrListSelector list => HasWord(element, list.Attribute, list.Value),
            AttrBeginsSelector begins => value.StartsWith(begins.Value, StringComparison.Ordinal),
            AttrEndsSelector ends => value.EndsWith(ends.Value, StringComparison.Ordinal),
            AttrContainsSelector contains => value.Contains(contains.Value),
            _ => true,
        };
    }

    private bool HasWord(Element element, string attribute, string word)
    {
        budget.Spend((long)StepsPerTest * (element.Attribute(attribute)?.Length ?? 0));
        return Words(element, attribute).Contains(word);
    }

    private bool IsNthChild(FirstChildSelector selector, Element element)
    {
        int position = 1 + (element.Parent?.Children.IndexOf(element) ?? 0);
        budget.Spend(4L * position);
        long distance = (long)position - selector.Offset;
        return selector.Step == 0 ? distance == 0 : distance % selector.Step == 0 && distance / selector.Step >= 0;
    }
}
