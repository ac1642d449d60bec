using Ks0108Gen.Assets.Outlines;

namespace Ks0108Gen.Assets.Fonts;

/// <param name="Outline">In dots.</param>
/// <param name="Dropouts">What the font asks of the scan converter.</param>
/// <param name="FitsColumns">Whether the hints moved points horizontally. Those made for grey or colour screens often do not.</param>
internal sealed record HintedOutline(Outline Outline, DropoutControl Dropouts, bool FitsColumns);
