using System.Text;
using System.Xml;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>The elements of an SVG file. Those of other namespaces, such as an editor's notes, are left out.</summary>
internal sealed class Document
{
    private const string SvgNamespace = "http://www.w3.org/2000/svg";
    private const string EmbeddedData = "data:";

    private readonly AssetFile _file;
    private readonly List<Element> _elements = [];
    private readonly Dictionary<string, Element> _byId = [];
    private readonly StringBuilder _styleSheet = new();

    /// <exception cref="XmlException">The text is not XML.</exception>
    public Document(AssetFile file, string text)
    {
        _file = file;

        // With no resolver the reader opens nothing. The DOCTYPE is still read, as Illustrator keeps names in entities.
        var settings = new XmlReaderSettings
        {
            XmlResolver = null,
            DtdProcessing = DtdProcessing.Parse,
            MaxCharactersFromEntities = SvgLimits.MaxCharactersFromEntities,
            IgnoreComments = true,
            IgnoreWhitespace = true,
        };
        var context = new XmlParserContext(null, new ForgivingNamespaces(), null, XmlSpace.None);
        using var reader = XmlReader.Create(new StringReader(text), settings, context);
        Read(reader);
    }

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<Element> Elements => _elements;

    public Element? Root => _elements.FirstOrDefault();

    /// <summary>The text of all the style elements.</summary>
    public string StyleSheet => _styleSheet.ToString();

    /// <summary>The kinds of link to other files that the XML itself has. None is followed.</summary>
    public List<string> XmlLinks { get; } = [];

    public Element? Find(string id) => _byId.TryGetValue(id, out Element? element) ? element : null;

    private void Read(XmlReader reader)
    {
        var limits = new SvgLimits(_file, counted: "");

        // Holds null for an element that is left out.
        var open = new Stack<Element?>();
        while (reader.Read())
        {
            switch (reader.NodeType)
            {
                case XmlNodeType.Element:
                    bool isEmpty = reader.IsEmptyElement;
                    Element? element = ReadElement(reader, open);
                    limits.Count(open.Count, element?.Characters ?? reader.AttributeCount);
                    if (!isEmpty)
                    {
                        open.Push(element);
                    }

                    break;
                case XmlNodeType.EndElement:
                    open.Pop();
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA:
                    ReadText(reader, open.Peek());
                    break;
                case XmlNodeType.DocumentType:
                    ReadDoctype(reader.Value);
                    break;
                case XmlNodeType.ProcessingInstruction when reader.Name == "xml-stylesheet":
                    XmlLinks.Add(reader.Name);
                    break;
            }
        }
    }

    private void ReadDoctype(string declarations)
    {
        SvgLimits.CheckDoctype(_file, declarations.Length);
        if (Values.Words(declarations).Any(word => word is "SYSTEM" or "PUBLIC"))
        {
            XmlLinks.Add("ENTITY");
        }
    }

    private Element? ReadElement(XmlReader reader, Stack<Element?> open)
    {
        Element? parent = open.Count > 0 ? open.Peek() : null;
        bool isInForeignElement = open.Count > 0 && parent is null;
        if (isInForeignElement || reader.NamespaceURI is not (SvgNamespace or ""))
        {
            return null;
        }

        var element = new Element(reader.LocalName, parent);
        parent?.Children.Add(element);
        _elements.Add(element);
        while (reader.MoveToNextAttribute())
        {
            bool isOldLink = reader.LocalName == "href" && element.Attribute("href") is null;
            if (reader.Prefix.Length == 0 || isOldLink)
            {
                // An embedded picture is not drawn, so its megabytes need not count towards the limits.
                bool isPicture =
                    reader.LocalName == "href" && reader.Value.StartsWith(EmbeddedData, StringComparison.Ordinal);
                element.SetAttribute(reader.LocalName, isPicture ? EmbeddedData : reader.Value.Trim());
            }
        }

        if (element.Attribute("id") is { } id && !_byId.ContainsKey(id))
        {
            _byId.Add(id, element);
        }

        return element;
    }

    private void ReadText(XmlReader reader, Element? element)
    {
        if (element?.Name == "style")
        {
            _styleSheet.Append(reader.Value);
            return;
        }

        for (; element is { HasText: false, Name: not ("title" or "desc") }; element = element.Parent)
        {
            element.HasText = true;
        }
    }

    /// <summary>Markup that was copied from a web page uses "xlink:" without declaring it.</summary>
    private sealed class ForgivingNamespaces() : XmlNamespaceManager(new NameTable())
    {
        public override string LookupNamespace(string prefix) =>
            base.LookupNamespace(prefix) ?? NameTable.Add("undeclared:" + prefix);
    }
}
