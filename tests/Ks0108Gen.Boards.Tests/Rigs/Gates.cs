namespace Ks0108Gen.Boards.Tests;

/// <summary>The variables that .ci/boards.sh sets once it has installed what these tests need.</summary>
internal static class Gates
{
    /// <summary>A folder with vmlinuz, i2c-dev.ko and a link, build, to that kernel's headers.</summary>
    public static string Kernel { get; } = Environment.GetEnvironmentVariable("KS0108_KERNEL");

    public static string NoKernel =>
        string.IsNullOrEmpty(Kernel) ? "It needs QEMU and a kernel. Source .ci/boards.sh to set KS0108_KERNEL." : null;

    public static string NoArm =>
        Environment.GetEnvironmentVariable("KS0108_ARM") == "1"
            ? null
            : "It needs qemu-user and ARM libraries. Source .ci/boards.sh to set KS0108_ARM.";
}

internal sealed class MachineFactAttribute : FactAttribute
{
    public MachineFactAttribute() => Skip = Gates.NoKernel;
}

internal sealed class MachineTheoryAttribute : TheoryAttribute
{
    public MachineTheoryAttribute() => Skip = Gates.NoKernel;
}

internal sealed class ArmTheoryAttribute : TheoryAttribute
{
    public ArmTheoryAttribute() => Skip = Gates.NoArm;
}
