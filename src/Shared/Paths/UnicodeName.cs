using System.Text;

namespace Ks0108Gen.Assets;

/// <summary>An accented letter may be stored as one character, or as a letter and a mark. macOS often stores the second.</summary>
public static class UnicodeName
{
    /// <summary>The spelling with whole letters, as keyboards type it.</summary>
    public static string Composed(string name)
    {
        try
        {
            return name.Normalize(NormalizationForm.FormC);
        }
        catch (ArgumentException)
        {
            // The name is not valid Unicode, so it has no other spelling.
            return name;
        }
    }
}
