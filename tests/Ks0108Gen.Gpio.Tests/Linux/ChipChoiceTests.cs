namespace Ks0108Gen.Gpio.Tests;

public class ChipChoiceTests
{
    private const string Pi5 = "0=gpio-brcmstb@107d508500 1=gpio-brcmstb@107d508520 4=pinctrl-rp1";
    private const string Unknown = "10=ftdi-cbus 2=300b000.pinctrl 0=7022000.pinctrl";

    private readonly FakeKernel _kernel = new(new VirtualModule(), PinLayout.RaspberryPi);

    [Theory]
    [InlineData(Pi5, 4)]
    [InlineData("11=gpio-brcmstb@107d508500 15=pinctrl-rp1", 15)]
    [InlineData("0=raspberrypi-exp-gpio 1=pinctrl-bcm2711", 1)]
    [InlineData("0=pinctrl-bcm2835 1=brcmvirt-gpio", 0)]
    [InlineData("3=the-only-chip", 3)]
    public void TheHeaderIsFoundByItsLabel(string chips, int number) =>
        Assert.Equal($"/dev/gpiochip{number}", Open(chips).Path);

    [Fact]
    public void LinksAreNoFurtherChips()
    {
        _kernel.Links["/dev/gpiochip4"] = "/dev/gpiochip0";
        _kernel.Links["/dev/gpiochip9"] = "/dev/gone";

        Assert.Equal("/dev/gpiochip0 (the-only-chip, 54 lines)", Open("0=the-only-chip").ToString());
        Assert.Equal("/dev/gpiochip0", Open("0=the-only-chip", "gpiochip4").Path);
    }

    [Fact]
    public void SeveralUnknownChipsAreListed()
    {
        string message = Refusal<PlatformNotSupportedException>(Unknown);

        Assert.Contains(
            "/dev/gpiochip0 (7022000.pinctrl, 54 lines), /dev/gpiochip2 (300b000.pinctrl, 54 lines), /dev/gpiochip10 (ftdi-cbus, 54 lines).",
            message,
            StringComparison.Ordinal
        );
        Assert.Matches("OnChip.*--chip", message);
    }

    [Fact]
    public void ARaspberryPisInternalBankIsNotTakenEvenWhenItIsAlone() =>
        Assert.Matches("not known which", Refusal<PlatformNotSupportedException>("0=gpio-brcmstb@107d508500"));

    [Theory]
    [InlineData("300b000.pinctrl")]
    [InlineData("gpiochip2")]
    [InlineData("/dev/gpiochip2")]
    [InlineData(" 2 ")]
    public void AChipCanBeNamed(string name) => Assert.Equal("300b000.pinctrl", Open(Unknown, name).Label);

    [Fact]
    public void ANamedChipComesBeforeTheHeader() => Assert.Equal("/dev/gpiochip1", Open(Pi5, "1").Path);

    [Theory]
    [InlineData(Pi5, "gpiochip7", "no GPIO chip 'gpiochip7'.*pinctrl-rp1")]
    [InlineData("0=pcf8575 1=pcf8575", "pcf8575", "Several.*gpiochip1.*by its file")]
    public void ANameMustFitOneChip(string chips, string name, string message) =>
        Assert.Matches(message, Refusal<ArgumentException>(chips, name));

    [Theory]
    [InlineData(Pi5, null)]
    [InlineData(Pi5, "pinctrl-rp1")]
    [InlineData(Pi5, "gpiochip4")]
    [InlineData("0=one 4=other", null)]
    public void AChipThatMayNotBeOpenedIsNotReplacedByAnother(string chips, string name)
    {
        _kernel.Forbidden.Add("/dev/gpiochip4");

        Assert.Matches(
            "no permission to open /dev/gpiochip4.*usermod",
            Refusal<PlatformNotSupportedException>(chips, name)
        );
    }

    [Fact]
    public void OnlyTheHeaderNeedsPermission()
    {
        _kernel.Forbidden.Add("/dev/gpiochip0");

        Assert.Equal("pinctrl-rp1", Open(Pi5).Label);
    }

    [Fact]
    public void AnOldKernelIsNotLeftToTheWrongChip()
    {
        _kernel.HasVersion2 = false;

        Assert.Matches("too old.*gpiochip4.*GpioController", Refusal<PlatformNotSupportedException>(Pi5));
    }

    [Theory]
    [InlineData("chip = gpiochip4; ", "gpiochip4", "CHIP=gpiochip4")]
    [InlineData("CHIP=\"CH341, Port A\" ", "CH341, Port A", "CHIP=\"CH341, Port A\"")]
    public void ALayoutsTextKeepsItsChip(string start, string chip, string end)
    {
        PinLayout layout = PinLayout.Parse(start + PinLayout.RaspberryPi);

        Assert.Equal(chip, layout.Chip);
        Assert.Equal($"{PinLayout.RaspberryPi} {end}", layout.ToString());
        Assert.Equal(chip, PinLayout.Parse(layout.ToString()).Chip);
        Assert.Null(PinLayout.RaspberryPi.Chip);
    }

    [Theory]
    [InlineData("CHIP=")]
    [InlineData("CHIP=\"open")]
    [InlineData("CHIP=a CHIP=b")]
    public void AWrongChipInALayoutsTextIsRefused(string entry) =>
        Assert.Throws<FormatException>(() => PinLayout.Parse($"{PinLayout.RaspberryPi} {entry}"));

    private GpioChip Open(string chips, string name = null)
    {
        foreach (string[] chip in chips.Split(' ').Select(chip => chip.Split('=')))
        {
            _kernel.Chips[$"/dev/gpiochip{chip[0]}"] = chip[1];
        }

        PinLayout pins = name is null ? PinLayout.RaspberryPi : PinLayout.RaspberryPi.OnChip(name);
        using LcdBus bus = _kernel.OpenBus(LcdModule.Mcg12864A1, pins);
        return bus.GpioChip;
    }

    private string Refusal<T>(string chips, string name = null)
        where T : Exception
    {
        string message = Assert.Throws<T>(() => Open(chips, name)).Message;
        Assert.Equal(0, _kernel.OpenFiles);
        return message;
    }
}
