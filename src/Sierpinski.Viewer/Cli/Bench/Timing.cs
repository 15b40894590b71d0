using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using Sierpinski.Compute;

namespace Sierpinski.Viewer.Cli.Bench;

/// <summary>The median run of a job, in milliseconds. Only a device has time in kernels and transfers.</summary>
internal sealed record Timing(string Device, int Runs, double Median, double Best, double? Kernels, double? Transfers)
{
    private const int MaxRuns = 1001;

    /// <summary>Long enough for the runtime to have optimised the code, and for a median to mean something.</summary>
    public static TimeSpan Thorough => TimeSpan.FromSeconds(0.4);

    /// <summary>Warms up for about <paramref name="budget"/>, and then times for about as long, but three runs at least.</summary>
    /// <param name="device">Null for the sequential reference.</param>
    /// <param name="spoil">Overwrites the output, so that what is checked afterwards comes from the timed runs.</param>
    public static Timing Of(ComputeDevice? device, TimeSpan budget, Action job, Action spoil)
    {
        string? name = device?.DeviceName;
        for (var warming = Stopwatch.StartNew(); warming.Elapsed < budget;)
            job();
        spoil();

        List<(double All, double? Kernels, double? Transfers)> runs = [];
        for (var timing = Stopwatch.StartNew(); runs.Count < 3 || (timing.Elapsed < budget && runs.Count < MaxRuns);)
        {
            var before = device?.Times;
            long started = Stopwatch.GetTimestamp();
            job();
            double all = (Stopwatch.GetTimestamp() - started) * 1e3 / Stopwatch.Frequency;
            runs.Add((all, (device?.Times?.Kernels - before?.Kernels)?.TotalMilliseconds,
                (device?.Times?.Transfers - before?.Transfers)?.TotalMilliseconds));
        }
        if (device?.DeviceName != name)
            throw new DeviceException($"{name} failed while it was being timed.");
        runs.Sort();
        var median = runs[runs.Count / 2];
        return new(name ?? "sequential", runs.Count, median.All, runs[0].All, median.Kernels, median.Transfers);
    }

    public static string Text(double milliseconds) =>
        milliseconds.ToString(milliseconds < 0.1 ? "0.0000" : milliseconds < 100 ? "0.00" : "0", CultureInfo.InvariantCulture);

    public void Write(Utf8JsonWriter json)
    {
        json.WriteString("device", Device);
        json.WriteNumber("median_ms", Math.Round(Median, 6));
        json.WriteNumber("best_ms", Math.Round(Best, 6));
        json.WriteNumber("runs", Runs);
        if (Kernels is { } kernels && Transfers is { } transfers)
        {
            json.WriteNumber("kernel_ms", kernels);
            json.WriteNumber("transfer_ms", transfers);
        }
    }
}
