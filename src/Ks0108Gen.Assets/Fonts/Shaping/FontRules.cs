using Ks0108Gen.Assets.Fonts.Lookups;
using Ks0108Gen.Assets.Fonts.OpenType;

namespace Ks0108Gen.Assets.Fonts.Shaping;

/// <summary>A font's rules for shaping.</summary>
/// <param name="Substitutions">Its 'GSUB' table, if any.</param>
/// <param name="Positioning">Its 'GPOS' table, if any.</param>
internal sealed record FontRules(LookupTable? Substitutions, LookupTable? Positioning)
{
    /// <summary>Those of a bitmap font.</summary>
    public static FontRules None { get; } = new(null, null);

    public bool JoinsLetters { get; } = Substitutions?.HasFeature("fina") == true;

    public bool PlacesMarks { get; } = Positioning?.HasFeature("mark") == true;

    public bool Kerns { get; } = Positioning?.HasFeature("kern") == true;

    public static FontRules Read(FontTables tables, WorkBudget budget) =>
        new(LookupTable.Find(tables, "GSUB", budget), LookupTable.Find(tables, "GPOS", budget));
}
