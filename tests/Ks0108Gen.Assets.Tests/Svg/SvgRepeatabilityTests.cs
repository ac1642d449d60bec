using System.Globalization;
using System.Security.Cryptography;
using Ks0108Gen.Assets.Tests.Images;
using static Ks0108Gen.Assets.Tests.Svg.Drawings;

namespace Ks0108Gen.Assets.Tests.Svg;

public class SvgRepeatabilityTests
{
    /// <summary>Uses each kind of number, name and curve that a culture or a processor could change.</summary>
    public static readonly string Mixture = Icon(
        """
        <style>.pale > rect, #dot:first-child { FILL: rgba(10, 20, 30, 0.75); stroke: NONE }</style>
        <clipPath id='clip'><ellipse cx='12' cy='12' rx='11.5' ry='10.5'/></clipPath>
        <linearGradient id='shade'><stop stop-color='INDIGO'/><stop offset='.9' stop-color='hsl(200,50%,30%)'/></linearGradient>
        <marker id='tip' orient='auto' markerUnits='userSpaceOnUse'><path id='dot' d='M0 0h2v2z'/></marker>
        <g clip-path='url(#clip)' transform='rotate(17.5 12 12) skewX(3.3)'>
          <path d='M2.5 12a9.5 7.25 30 1 1 12.1 6.3q-4.5-1.5-3-5t-4-3' stroke='url(#shade)' stroke-width='0.4mm' marker-end='url(#tip)'/>
          <circle cx='14.2' cy='8.1' r='3.3' stroke-width='.8' stroke-dasharray='2.5,1.75'/>
        </g>
        <g class='pale' id='box'><rect x='1.5' y='18.25' width='4.5' height='3.5' rx='1.2'/></g>
        <use href='#box' x='16.5'/>
        """
    );

    [Theory]
    [InlineData("")]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void TheDotsAreTheSameOnEveryMachineInEveryCultureAndOnManyThreads(string culture) => Parallel.For(0, 4, _ =>
        {
            CultureInfo before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            string dots = string.Join(
                ' ',
                ((int[])[12, 16, 24, 96]).Select(size => Dots(Mixture, new() { Width = size }))
            );
            CultureInfo.CurrentCulture = before;
            Assert.Equal("7085BDBEA726F428", System.Convert.ToHexString(SHA256.HashData(Bytes(dots)))[..16]);
        });

    [Fact]
    public void AChangedFileGivesAPictureOrAClearRefusal()
    {
        string[] insertions =
        [
            "",
            "-",
            "0",
            "9e9",
            "1e38",
            "1e-38",
            ".",
            "(",
            ")",
            "#",
            "%",
            " ",
            ",",
            "z",
            "a",
            ":",
            "{",
            "\\",
        ];
        var random = new Random(1);
        for (int round = 0; round < 600; round++)
        {
            string svg = Mixture;
            for (int change = 0; change < 3; change++)
            {
                int place = random.Next(svg.Length - 1);
                svg = svg.Remove(place, random.Next(2)).Insert(place, insertions[random.Next(insertions.Length)]);
            }

            try
            {
                Assert.All(Convert(svg, new() { Width = 16, Height = 16 }).Warnings, Conversion.AssertWellWorded);
            }
            catch (AssetException refusal)
            {
                Assert.False(refusal.Message.Contains("could not be decoded"), $"{refusal.Message}\n{svg}");
                Conversion.AssertWellWorded(refusal.Problem);
            }
        }
    }
}
