using Ks0108Gen.Assets.Outlines.Shapes;

namespace Ks0108Gen.Assets.Images.Svg;

/// <summary>Gathers what an SVG asks for and does not get, for one warning that names it all.</summary>
internal sealed class Omissions(DrawingBudget budget)
{
    private const int MaxNamed = 6;
    private const int MaxQuotedLength = 40;

    // Finding a value unreadable may have taken an exception.
    private const int StepsPerUnreadableValue = 50_000;

    private readonly List<(string What, string Fix)> _found = [];

    public bool IsEmpty => _found.Count == 0;

    public void AddText() => Add("text", "convert the text to paths");

    public void AddPicture() => Add("an embedded or linked picture", "use the picture's own file");

    public void AddForeignObject() => Add("HTML text (foreignObject)", "convert the text to paths");

    public void AddEffect(string effect) => Add(effect, "remove the effect");

    public void AddOtherFile(string address) =>
        Add($"a link to another file ({Quote(address)})", "copy what is linked into this file");

    public void AddMissing(string address) => Add($"a link to nothing ({Quote(address)})", "correct the link");

    public void AddUnreadable(string property, string value)
    {
        budget.Spend(StepsPerUnreadableValue);
        Add($"a value that is not understood ({property} {Quote(value)})", "write the value in plain SVG 1.1");
    }

    public AssetProblem? Warning(AssetFile file)
    {
        if (IsEmpty)
        {
            return null;
        }

        string parts = string.Join(", ", _found.Select(omission => omission.What));
        string fixes = string.Join(", ", _found.Select(omission => omission.Fix).Distinct());
        return file.Problem(
            ProblemKind.NotDrawn,
            $"has parts that are not drawn: {parts}. In an editor, {fixes}, or export the whole drawing as PNG."
        );
    }

    private static string Quote(string text)
    {
        string shown = text.Length > MaxQuotedLength ? text[..MaxQuotedLength] + "..." : text;
        return $"\"{PlainText.OneLine(shown)}\"";
    }

    private void Add(string what, string fix)
    {
        if (_found.Count < MaxNamed && !_found.Contains((what, fix)))
        {
            _found.Add((what, fix));
        }
    }
}
