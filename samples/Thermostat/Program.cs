using System.CommandLine;
using System.Globalization;
using Ks0108Gen;
using Ks0108Gen.Emulator;
using Ks0108Gen.Gpio;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Thermostat;

var view = new Option<View>("--view")
{
    Description = "Where the panel and the keys are.",
    DefaultValueFactory = _ => View.Terminal,
};
var port = new Option<ushort>("--port")
{
    Description = "The browser view's port, or 0 for any.",
    DefaultValueFactory = _ => 8108,
};
var module = new Option<string>("--module")
{
    Description = $"The Pi's module: one of {string.Join(", ", LcdModule.Presets)}.",
    DefaultValueFactory = _ => LcdModule.Mcg12864A1.Name,
};
var settings = new Option<string>("--settings")
{
    Description = "The file of the settings.",
    DefaultValueFactory = _ => SettingsFile.DefaultPath,
};
var keys = new Option<string>("--keys")
{
    Description = "Press these keys at a fixed time with fixed readings, and end. For example: select,down,up,back.",
};
var output = new Option<string>("--out")
{
    Description = "Save the screen after those keys, as a .pbm or a .png, and end.",
};
var command = new RootCommand("A thermostat with a status screen, a menu and dialogs.")
{
    view,
    port,
    module,
    settings,
    keys,
    output,
};
command.SetAction(options =>
{
    try
    {
        if (options.GetValue(keys) is null && options.GetValue(output) is null)
        {
            using Device device = OpenDevice(options);
            Serve(device, new SettingsFile(options.GetRequiredValue(settings)));
        }
        else
        {
            Rehearse(options.GetValue(keys) ?? "", options.GetValue(output));
        }

        return 0;
    }
    catch (Exception failure)
        when (failure
                is ArgumentException
                    or IOException
                    or PlatformNotSupportedException
                    or UnauthorizedAccessException
        )
    {
        Console.Error.WriteLine(failure.Message);
        return 1;
    }
});
return command.Parse(args).Invoke();

Device OpenDevice(ParseResult options) =>
    options.GetValue(view) switch
    {
        View.Browser => Device.InBrowser(options.GetValue(port)),
        View.Pi => Device.OnRaspberryPi(options.GetRequiredValue(module)),
        _ => Device.InTerminal(),
    };

static void Serve(Device device, SettingsFile file)
{
    // The empty builder has no console log, which would write over the terminal's picture.
    HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(settings: null);
    using var service = new ScreenService(device, file.Load(), file, TimeProvider.System);
    builder.Services.AddHostedService(_ => service);
    builder.Build().Run();

    // A failure in the service stops the host. This reports it.
    if (service.ExecuteTask is { IsFaulted: true })
    {
        service.ExecuteTask.GetAwaiter().GetResult();
    }
}

static void Rehearse(string keyNames, string? path)
{
    CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
    var thermostat = new Rehearsal();
    foreach (string name in keyNames.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
    {
        thermostat.Press(ParseKey(name));
    }

    Screenshot screen = thermostat.Panel.Capture();
    if (path is null)
    {
        Console.WriteLine(screen.ToTerminalText());
    }
    else if (path.EndsWith(".png", StringComparison.OrdinalIgnoreCase))
    {
        screen.SavePng(path);
    }
    else
    {
        screen.SavePbm(path);
    }
}

static LcdKey ParseKey(string name) =>
    name.ToUpperInvariant() switch
    {
        "UP" => LcdKey.Up,
        "DOWN" => LcdKey.Down,
        "SELECT" => LcdKey.Select,
        "BACK" => LcdKey.Back,
        _ => throw new ArgumentException($"'{name}' is not a key. Give up, down, select or back, with commas between."),
    };

internal enum View
{
    Terminal,
    Browser,
    Pi,
}
