using System.Runtime.InteropServices;

namespace Sierpinski.Benchmarks.Table;

/// <summary>Measures the installed program beside each baseline, and prints the table of docs/performance.md.</summary>
internal static class RatioTable
{
    private static readonly (string Name, Func<Workshop, IEnumerable<Row>> Measure)[] Groups =
    [
        ("subdivision", GeneratorRows.Subdivision),
        ("streamed", GeneratorRows.Streamed),
        ("chaos", GeneratorRows.Chaos),
        ("opencl", GeneratorRows.OpenCL),
        ("density", ProcessRows.Density),
        ("launch", ProcessRows.Launch),
        ("films", FilmRows.Measure),
        ("export", ProcessRows.Export),
        ("printing", PrintRows.Measure),
        ("frames", FrameRows.Measure),
        ("l-systems", LSystemRows.Measure),
        ("card", RendererRows.FreeCard),
        ("card-load", RendererRows.CardLoad),
        ("kernel-launches", RendererRows.KernelLaunches),
        ("llvmpipe", RendererRows.Llvmpipe),
        ("shadows", RendererRows.Shadows),
        ("dragging", DragRows.Measure),
    ];

    /// <returns>The exit status: 1 where a group could not be measured. A missed target only shows in the table.</returns>
    public static int Print(string[] arguments)
    {
        var options = TableOptions.Parse(arguments);
        string[] names = options.Groups;
        if (names.Except(Groups.Select(group => group.Name)).Any())
        {
            Console.Error.WriteLine($"""
                usage: [OPTION...] [GROUP...]   the table of ratios
                         --program PATH         measure this, and do not pack and install the checkout
                         --released PATH        compare with this, and do not build {Workshop.ReleasedName}
                         --quick                take fewer rounds
                       calls [OPTION...]        single calls to the generators, under BenchmarkDotNet
                groups: {string.Join(' ', Groups.Select(group => group.Name))}
                """);
            return 2;
        }

        Command.IsQuick = options.IsQuick;
        using var workshop = new Workshop(options.Program, options.Released);
        Console.WriteLine($"{Processor()}, {Environment.ProcessorCount} cores; {RuntimeInformation.OSDescription}; {RuntimeInformation.FrameworkDescription}.");
        Console.WriteLine();
        Console.WriteLine(Row.Heading);
        int status = 0;
        foreach (var (name, measure) in Groups.Where(group => names is [] || names.Contains(group.Name)))
        {
            try
            {
                foreach (var row in measure(workshop))
                    Console.WriteLine(row);
            }
            catch (CommandException error)
            {
                Console.Error.WriteLine($"{name} was not measured: {error.Message}");
                status = 1;
            }
        }
        return status;
    }

    private static string Processor() =>
        (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
        .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':', 2)[1].Trim()
        ?? RuntimeInformation.ProcessArchitecture.ToString();
}
