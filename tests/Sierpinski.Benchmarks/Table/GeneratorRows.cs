using System.Text.Json;

namespace Sierpinski.Benchmarks.Table;

/// <summary>The generators, as `sierpinski bench` times them.</summary>
internal static class GeneratorRows
{
    private const string Points = "50000000";

    public static IEnumerable<Row> Subdivision(Workshop workshop)
    {
        (string Work, int Depth, int Maps, string[] File)[] cases =
        [
            ("gasket", 15, 3, []),
            ("fern from a file", 12, 4, [Workshop.Baseline("fern.ifs")]),
        ];
        foreach (var (name, depth, maps, file) in cases)
        {
            long cells = (long)Math.Pow(maps, depth);
            string work = $"subdivision, {name}, depth {depth}";
            var (ours, theirs) = Bench(workshop, $"subdivision --depth {depth}", file).Against(
                rounds: 5, command => command.ReportedTime(), workshop.Cpp("tree", [$"{depth}", .. file]), workshop.Cpp("fill", $"{cells * 6 * sizeof(float)}"));
            yield return Row.Faster($"{work} ({cells:N0} cells)", ours, "C++ tree", theirs[0], target: 4);
            yield return Row.Within(work, ours, "`memset` on all cores", theirs[1], target: 1.5);
        }
    }

    public static IEnumerable<Row> Streamed(Workshop workshop)
    {
        double peak = 0;
        Func<double> PerCell(int depth) => () =>
        {
            var (output, megabytes) = Bench(workshop, $"subdivision --depth {depth}").RunWatchingMemory();
            peak = Math.Max(peak, megabytes);
            return 1e6 * Number(JsonElement.Parse(output), "median_ms") / Number(JsonElement.Parse(output), "cells");
        };

        double[] perCell = Command.InTurns(rounds: 3, [.. Enumerable.Range(15, 4).Select(PerCell)]);
        for (int i = 1; i < perCell.Length; i++)
            yield return Row.Within($"gasket streamed, depth {15 + i}, per cell", perCell[i], "depth 15", perCell[0], target: 1.3, unit: "ns");
        yield return Row.Memory("gasket streamed, to depth 18", peak, limit: 1000);
    }

    public static IEnumerable<Row> Chaos(Workshop workshop)
    {
        string file = Workshop.Baseline("scatter.ifs");
        (string Work, string Options, string[] File, string Loop)[] cases =
        [
            ("gasket", "--fractal gasket", [], "gasket"),
            ("fern", "--fractal fern", [], Workshop.Baseline("fern.ifs")),
            ("pentagon with `no-duplicates`", "--vertices 5 --rule no-duplicates", [], "pentagon"),
            ("24 maps from a file", "", [file], file),
        ];
        foreach (var game in cases)
        {
            var (ours, theirs) = Bench(workshop, $"chaos --points {Points} {game.Options}", game.File)
                .Against(rounds: 3, command => command.ReportedTime(), workshop.Cpp("chaos", $"{Environment.ProcessorCount}", Points, game.Loop));
            yield return Row.Faster($"50M points, {game.Work}", ours, "C++ xoshiro loop on all cores", theirs[0], target: 1);
        }
    }

    public static IEnumerable<Row> OpenCL(Workshop workshop)
    {
        foreach (var (work, options) in new[] { ("gasket, depth 15", "subdivision --depth 15"), ("50M points, gasket", $"chaos --points {Points}") })
        {
            var device = workshop.Sierpinski($"bench {options} --device opencl --json").Json();
            yield return Row.Within(
                $"{work}, on OpenCL ({Number(device, "kernel_ms"):0} ms in kernels, {Number(device, "transfer_ms"):0} ms in transfers)", Number(device, "median_ms"),
                "the CPU path", Bench(workshop, options).ReportedTime(), target: null);
        }
    }

    private static Command Bench(Workshop workshop, string options, params string[] file) => workshop.Sierpinski($"bench {options} --device cpu --json", file);

    private static double Number(JsonElement json, string key) => json.GetProperty(key).GetDouble();
}
