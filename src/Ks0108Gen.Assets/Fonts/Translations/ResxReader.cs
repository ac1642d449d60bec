using System.Text;
using System.Xml;

namespace Ks0108Gen.Assets.Fonts.Translations;

/// <summary>Reads the strings of a .resx file. Its names, comments, schema and pictures are never drawn.</summary>
internal static class ResxReader
{
    /// <summary>The elements of the strings are the children of the root.</summary>
    private const int DataDepth = 1;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
    };

    public static List<Passage> Read(AssetFile file, string xml, CancellationToken ct)
    {
        var passages = new List<Passage>();
        try
        {
            using var reader = XmlReader.Create(new StringReader(xml), Settings);
            while (reader.Read())
            {
                ct.ThrowIfCancellationRequested();
                if (
                    reader is { NodeType: XmlNodeType.Element, Depth: DataDepth, LocalName: "data" }
                    && IsString(reader)
                )
                {
                    string place = Quotation.Of(reader.GetAttribute("name") ?? "");
                    passages.Add(new Passage(place, ReadValue(reader)));
                }
            }
        }
        catch (XmlException e)
        {
            // The exception's own words depend on the runtime and its language.
            throw file.Error(
                ProblemKind.UnusableFile,
                $"is named in CharactersFrom, but is not valid XML at line {Math.Max(1, e.LineNumber)}. Fix the file."
            );
        }

        return passages;
    }

    private static bool IsString(XmlReader data)
    {
        string type = (data.GetAttribute("type") ?? "").Split(',')[0].Trim();
        return data.GetAttribute("mimetype") is null && type is "" or "System.String" or "System.Char";
    }

    /// <summary>The text is in a value element, or straight in the data element.</summary>
    private static string ReadValue(XmlReader data)
    {
        var value = new StringBuilder();
        using XmlReader content = data.ReadSubtree();
        string? child = null;
        while (content.Read())
        {
            if (content is { NodeType: XmlNodeType.Element, Depth: 1 })
            {
                child = content.LocalName;
            }
            else if (
                content.NodeType is XmlNodeType.Text or XmlNodeType.CDATA
                && (content.Depth == 1 || child == "value")
            )
            {
                value.Append(content.Value);
            }
        }

        return value.ToString();
    }
}
