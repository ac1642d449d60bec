namespace Ks0108Gen.Ui.Tests;

/// <summary>A test that runs if KS0108_CHROMIUM names the browser's program.</summary>
internal sealed class ChromiumFactAttribute : FactAttribute
{
    public ChromiumFactAttribute()
    {
        if (string.IsNullOrEmpty(Program))
        {
            Skip = "Set KS0108_CHROMIUM to the path of Chromium.";
        }
    }

    public static string Program => Environment.GetEnvironmentVariable("KS0108_CHROMIUM");
}
