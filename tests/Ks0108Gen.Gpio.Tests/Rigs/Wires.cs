namespace Ks0108Gen.Gpio.Tests;

internal static class Wires
{
    /// <summary>Wires from the names of the lines on pins 0, 1, 2 and so on; "-" is a pin with none.</summary>
    public static Dictionary<string, int> InPinOrder(string names) =>
        names.Split(' ').Index().Where(pin => pin.Item != "-").ToDictionary(pin => pin.Item, pin => pin.Index);
}
