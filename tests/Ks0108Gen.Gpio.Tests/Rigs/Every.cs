namespace Ks0108Gen.Gpio.Tests;

internal static class Every
{
    public static bool[] Truth => [false, true];

    /// <summary>A theory's rows for every combination of its arguments' values.</summary>
    public static IEnumerable<object[]> Combination(params Array[] arguments) =>
        arguments.Aggregate(
            (IEnumerable<object[]>)
                [
                    [],
                ],
            (rows, values) => from row in rows from object value in values select (object[])[.. row, value]
        );
}
