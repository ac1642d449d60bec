namespace Ks0108Gen.Tests;

public class InstructionTests
{
    private delegate int SpanEncoder(Span<byte> destination);

    [Fact]
    public void EveryValidByteIsAsInTheDatasheet()
    {
        AssertEncodes("00111110", Instruction.SetDisplayOn(false), span => Instruction.SetDisplayOn(span, false));
        AssertEncodes("00111111", Instruction.SetDisplayOn(true), span => Instruction.SetDisplayOn(span, true));
        foreach (int i in Enumerable.Range(0, 64))
        {
            AssertEncodes($"01{i:B6}", Instruction.SetColumn(new Column(i)), span =>
                Instruction.SetColumn(span, new Column(i))
            );
            AssertEncodes($"11{i:B6}", Instruction.SetStartLine(new StartLine(i)), span =>
                Instruction.SetStartLine(span, new StartLine(i))
            );
            AssertEncodes($"10111{i % 8:B3}", Instruction.SetPage(new Page(i % 8)), span =>
                Instruction.SetPage(span, new Page(i % 8))
            );
        }
    }

    [Theory]
    [InlineData(-1, -1)]
    [InlineData(8, 64)]
    [InlineData(int.MinValue, int.MaxValue)]
    public void AddressesOutOfRangeAreRefused(int page, int line)
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new Page(page));
        Assert.Throws<ArgumentOutOfRangeException>(() => new Column(line));
        Assert.Throws<ArgumentOutOfRangeException>(() => new StartLine(line));
    }

    [Fact]
    public void AnEmptySpanIsRefused() => Assert.Throws<ArgumentException>(() => Instruction.SetPage([], new Page(1)));

    [Theory]
    [InlineData(0x00, false, true, false)]
    [InlineData(0x80, true, true, false)]
    [InlineData(0x20, false, false, false)]
    [InlineData(0x30, false, false, true)]
    public void StatusBitsAreNamed(byte value, bool busy, bool on, bool inReset)
    {
        var status = new ChipStatus(value);
        Assert.Equal((busy, on, inReset), (status.IsBusy, status.IsOn, status.IsInReset));
    }

    private static void AssertEncodes(string bits, byte returned, SpanEncoder encode)
    {
        byte[] bytes = [0x55, 0x55];
        Assert.Equal(1, encode(bytes));
        Assert.Equal([Convert.ToByte(bits, 2), 0x55], bytes);
        Assert.Equal(bytes[0], returned);
    }
}
