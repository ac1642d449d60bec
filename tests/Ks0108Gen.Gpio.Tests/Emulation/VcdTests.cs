namespace Ks0108Gen.Gpio.Tests;

public class VcdTests
{
    [Fact]
    public void TheDumpDeclaresEachLineAndListsItsChanges()
    {
        using var host = new BitBanger();
        using var output = new StringWriter();
        using (host.Module.RecordVcd(output))
        {
            host.Run("100 CS1=1 DB=in RW=1 140 E=1 450 E=0");
        }

        host.Run("1000 RW=0");

        string[] parts = output.ToString().Split("$enddefinitions $end\n");
        Assert.StartsWith(
            "$timescale 1 ns $end\n$scope module ks0108 $end\n$var wire 1 A DB0 $end\n",
            parts[0],
            StringComparison.Ordinal
        );
        Assert.Contains(
            "$var wire 1 J CS2 $end\n$var wire 1 M RS $end\n$var wire 1 N RW $end\n$var wire 1 O E $end\n",
            parts[0],
            StringComparison.Ordinal
        );
        Assert.Equal(
            "#0 0A 0B 0C 0D 0E 0F 0G 0H 0I 0J 0M 0N 0O 1P 0Q #100 1I zA zB zC zD zE zF zG zH 1N "
                + "#240 0A 0B 0C 0D 0E 1F 0G 0H 1O #690 zA zB zC zD zE zF zG zH 0O #691 ",
            parts[1].Replace('\n', ' ')
        );
    }

    [Fact]
    public void OneRecordingRunsAtATime()
    {
        var module = new VirtualModule();
        using (module.RecordVcd(TextWriter.Null))
        {
            Assert.Throws<InvalidOperationException>(() => module.RecordVcd(TextWriter.Null));
        }

        module.RecordVcd(TextWriter.Null).Dispose();
    }
}
