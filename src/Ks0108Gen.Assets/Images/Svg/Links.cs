using System.Runtime.CompilerServices;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Follows the links within a file, never out of it, and holds what they expand to within the limits.</summary>
internal sealed class Links(AssetFile file, Document document, Omissions omissions)
{
    private readonly SvgLimits _limits = new(file, counted: " once its <use> and other links are followed");
    private readonly HashSet<Element> _open = [];

    /// <summary>The element at an address. If there is none, that is reported.</summary>
    public Element? Follow(string address)
    {
        Element? element = Find(address);
        if (element is null && address is ['#', ..])
        {
            omissions.AddMissing(address);
        }

        return element;
    }

    /// <summary>The element at an address. Only an address outside the file is reported.</summary>
    public Element? Find(string address)
    {
        _limits.CountText(address.Length);
        if (address is not ['#', ..])
        {
            omissions.AddOtherFile(address);
            return null;
        }

        return document.Find(address[1..]) ?? document.Find(Uri.UnescapeDataString(address[1..]));
    }

    public bool IsOpen(Element element) => _open.Contains(element);

    /// <summary>Does the work on one element, which may open others.</summary>
    public T Open<T>(Element element, Func<T> work)
    {
        _limits.Count(_open.Count, element.Characters);
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (!_open.Add(element))
        {
            string name = element.Attribute("id") is { } id ? $"\"#{PlainText.OneLine(id)}\"" : $"a <{element.Name}>";
            throw file.Error(
                ProblemKind.UnusableFile,
                $"has links that run in a circle: {name} is drawn as a part of itself. Remove one of the links."
            );
        }

        T result = work();
        _open.Remove(element);
        return result;
    }
}
