using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Sierpinski.Benchmarks.Table;

if (args is not ["calls", .. var options])
    return RatioTable.Print(args);

var config = DefaultConfig.Instance
    .AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
    .WithArtifactsPath(Path.Combine(Workshop.Checkout, "artifacts", "benchmarks"));
var summaries = BenchmarkSwitcher.FromAssembly(typeof(RatioTable).Assembly).Run(options is [] ? ["--filter", "*"] : options, config);
return summaries.All(summary => summary.Reports.All(report => report.Success)) ? 0 : 1;
