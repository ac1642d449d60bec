using System.Text.Json;
using System.Text.Json.Serialization;

namespace Thermostat;

/// <summary>Keeps the settings as JSON.</summary>
public sealed class SettingsFile(string path)
{
    public static string DefaultPath =>
        Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify
            ),
            "ks0108-thermostat.json"
        );

    public Settings Load()
    {
        if (!File.Exists(path))
        {
            return new Settings();
        }

        try
        {
            return JsonSerializer.Deserialize(File.ReadAllText(path), SettingsJson.Default.Settings) ?? new Settings();
        }
        catch (Exception failure) when (failure is JsonException or ArgumentException)
        {
            throw new IOException($"'{path}' holds no valid settings. Fix it or delete it. {failure.Message}", failure);
        }
    }

    /// <summary>Writes a new file and then renames it, so that a power cut leaves the old settings or the new ones.</summary>
    public void Save(Settings settings)
    {
        string newPath = Path.GetFullPath(path + ".new");
        Directory.CreateDirectory(Path.GetDirectoryName(newPath)!);
        using (FileStream file = File.Create(newPath))
        {
            JsonSerializer.Serialize(file, settings, SettingsJson.Default.Settings);
            file.Flush(flushToDisk: true);
        }

        File.Move(newPath, path, overwrite: true);
    }
}

[JsonSourceGenerationOptions(IncludeFields = true, UseStringEnumConverter = true, WriteIndented = true)]
[JsonSerializable(typeof(Settings))]
internal sealed partial class SettingsJson : JsonSerializerContext;
