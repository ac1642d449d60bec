using System.Globalization;
using static Ks0108Gen.Assets.Tests.Fonts.Fixtures.Bytes;

namespace Ks0108Gen.Assets.Tests.Fonts.Fixtures;

/// <summary>Writes charstrings and 'CFF ' tables.</summary>
internal static class CffFixture
{
    private static readonly Dictionary<string, byte[]> Operators = (
        "hstem=01 vstem=03 vmoveto=04 rlineto=05 hlineto=06 vlineto=07 rrcurveto=08 callsubr=0A return=0B endchar=0E hstemhm=12 hintmask=13 rmoveto=15 hmoveto=16 "
        + "callgsubr=1D hvcurveto=1F div=0C0C random=0C17 hflex=0C22 flex=0C23 hflex1=0C24 flex1=0C25 mask=FF "
        + "BlueValues=06 OtherBlues=07 FamilyBlues=08 BlueScale=0C09 BlueShift=0C0A BlueFuzz=0C0B"
    )
        .Split(' ')
        .Select(entry => entry.Split('='))
        .ToDictionary(entry => entry[0], entry => Convert.FromHexString(entry[1]));

    public static byte[] Charstring(string source) =>
        [
            .. source
                .Split(' ')
                .SelectMany(word =>
                    Operators.GetValueOrDefault(word) ?? Number(double.Parse(word, CultureInfo.InvariantCulture))
                ),
        ];

    /// <summary>
    /// Subroutine 0 is called as -107. The glyphs are named "A", "B" and so on.
    /// In a CID-keyed font, the last glyph has a dictionary of its own, with the local subroutines and the hints.
    /// </summary>
    public static OpenTypeFixture Font(
        string[] local = null,
        string[] global = null,
        bool cidKeyed = false,
        string hints = null
    ) =>
        new()
        {
            Cff = glyphs =>
            {
                byte[] charset = [2, .. Words(34, glyphs.Length - 2)];
                byte[] select = [3, .. Words(2, 0), 0, .. Words(glyphs.Length - 1), 1, .. Words(glyphs.Length)];
                byte[] zones = hints is null ? [] : Dictionary(hints);
                byte[] subroutines =
                [
                    .. zones,
                    .. Entry(zones.Length + 6, 19),
                    .. Index((local ?? []).Select(Charstring)),
                ];
                int[] at = Offsets(Start(new int[6]).Length, [charset, select, Index(glyphs), subroutines]);
                return
                [
                    .. Start(at),
                    .. charset,
                    .. select,
                    .. Index(glyphs),
                    .. subroutines,
                    .. Index([
                        [],
                        Private(at),
                    ]),
                ];

                byte[] Private(int[] offsets) => [(byte)(139 + zones.Length + 6), .. Entry(offsets[3], 18)];

                byte[] Start(int[] offsets)
                {
                    byte[] top =
                    [
                        30,
                        0x1A,
                        0x5F,
                        12,
                        2,
                        .. Entry(offsets[0], 15),
                        .. Entry(offsets[2], 17),
                        .. cidKeyed ? [.. Entry(offsets[1], 12, 37), .. Entry(offsets[4], 12, 36)] : Private(offsets),
                    ];
                    return
                    [
                        1,
                        0,
                        4,
                        4,
                        .. Index([Text("Test")]),
                        .. Index([top]),
                        .. Index([]),
                        .. Index((global ?? []).Select(Charstring)),
                    ];
                }
            },
        };

    /// <summary>A number with a point or an exponent is written as a real, one character to each half byte.</summary>
    private static byte[] Dictionary(string source) =>
        [
            .. source
                .Split(' ')
                .SelectMany(word =>
                    Operators.ContainsKey(word) || int.TryParse(word, out _)
                        ? Charstring(word)
                        :
                        [
                            30,
                            .. Convert.FromHexString(
                                word.Replace("E-", "c", StringComparison.Ordinal)
                                    .Replace('E', 'b')
                                    .Replace('.', 'a')
                                    .Replace('-', 'e')
                                    is var digits
                                && digits.Length % 2 == 0
                                    ? digits + "ff"
                                    : digits + "f"
                            ),
                        ]
                ),
        ];

    private static byte[] Number(double value) =>
        value != Math.Floor(value) ? [255, .. Longs((int)(value * 65536))]
        : Math.Abs(value) <= 107 ? [(byte)(value + 139)]
        : Math.Abs(value) <= 1131 ? Words((int)Math.Abs(value) - 108 + ((value > 0 ? 247 : 251) << 8))
        : [28, .. Words((int)value)];

    private static byte[] Entry(int value, params byte[] key) => [29, .. Longs(value), .. key];

    private static byte[] Index(IEnumerable<byte[]> items) =>
        items.Any()
            ? [.. Words(items.Count()), 4, .. Longs(Offsets(1, items)), .. items.SelectMany(item => item)]
            : [0, 0];
}
