using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Ks0108Gen.Benchmarks;

// In one process, so that u8g2 and the runtime are measured side by side under the same conditions.
IConfig config = DefaultConfig
    .Instance.AddJob(
        Job.Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromHours(1), logOutput: true)).AsDefault()
    )
    .AddFilter(new SimpleFilter(benchmark => !benchmark.Descriptor.Baseline || U8g2.IsAvailable));
BenchmarkSwitcher.FromAssembly(typeof(U8g2).Assembly).Run(args, config);
