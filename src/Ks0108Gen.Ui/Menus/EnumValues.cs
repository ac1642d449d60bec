namespace Ks0108Gen.Ui;

/// <summary>The members of an enum in the order of their values, listed once.</summary>
internal static class EnumValues<T>
    where T : struct, Enum
{
    // The framework sorts them as unsigned numbers, and lists a value again for each of its names.
#if NET
    public static readonly T[] All = [.. Enum.GetValues<T>().Distinct().OrderBy(value => value)];
#else
    public static readonly T[] All = [.. Enum.GetValues(typeof(T)).Cast<T>().Distinct().OrderBy(value => value)];
#endif

    /// <returns>-1 for a value that is no member.</returns>
    public static int IndexOf(T value)
    {
        for (int i = 0; i < All.Length; i++)
        {
            if (EqualityComparer<T>.Default.Equals(All[i], value))
            {
                return i;
            }
        }

        return -1;
    }
}
