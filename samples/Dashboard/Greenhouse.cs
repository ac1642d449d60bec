namespace Dashboard;

/// <summary>Made-up readings, one a minute.</summary>
public static class Greenhouse
{
    /// <summary>Fills in the temperatures that lead up to a minute.</summary>
    public static void ReadHistory(int minute, Span<double> celsius)
    {
        for (int i = 0; i < celsius.Length; i++)
        {
            int at = minute + i;
            celsius[i] = 20.5 + (3 * Math.Sin(at / 9.0)) + Math.Sin(at / 2.5);
        }
    }

    public static int Humidity(int minute) => 58 + (minute / 10);
}
