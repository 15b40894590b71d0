namespace Sierpinski.Benchmarks.Table;

/// <summary>Whole frames at 1920x1080, through each renderer, as `sierpinski bench frames` times them.</summary>
internal static class RendererRows
{
    private const int Width = 1920, Height = 1080;
    private const int Rounds = 3;

    private static readonly Scene Tetrahedron = new("tetrahedron at depth 10", "--scene solid --depth 10");
    private static readonly Scene Sponge = new("sponge at auto depth", "--fractal menger --depth auto");
    private static readonly Scene Dots = new("10M dots", "--points 10M");
    private static readonly Scene[] Heavy = [Tetrahedron, Sponge, Dots];

    private static readonly Scene[] Light =
    [
        new("50,000 dots", "--points 50k"),
        new("density of 10M points", "--fractal fern --style density --points 10M"),
        new("gasket at depth 5", "--scene subdivision --depth 5"),
        new("fern at auto depth", "--scene subdivision --fractal fern --depth auto"),
        new("gasket at zoom 1e300", "--scene subdivision --depth auto --zoom 1e300"),
        new("tetrahedron at depth 4", "--scene solid --depth 4"),
    ];

    /// <summary>Mesa takes every call and draws nothing, so a frame's time is what the processor spends on it.</summary>
    public static IEnumerable<Row> FreeCard(Workshop workshop)
    {
        static Command OnFreeCard(Command command) => AsCard(command).With("GALLIUM_NOOP", "true");

        foreach (var scene in Heavy)
        {
            double[] times = Command.InTurns(
                Rounds, OnFreeCard(workshop.Sierpinski(scene.Bench)).ReportedTime, OnFreeCard(workshop.Released(scene.Bench)).ReportedTime);
            yield return Row.Faster($"frame on a card that costs nothing, {scene.Name}", times[0], Workshop.ReleasedName, times[1], target: 20);
        }
    }

    /// <summary>What those frames ask of a card. Here llvmpipe really draws them, since a query of nothing is empty.</summary>
    public static IEnumerable<Row> CardLoad(Workshop workshop)
    {
        foreach (var scene in Heavy)
        {
            var json = AsCard(workshop.Sierpinski(scene.Bench)).Json();
            double Number(string key) => json.TryGetProperty(key, out var value)
                ? value.GetDouble()
                : throw new CommandException($"`bench frames` did not report {key}.");

            yield return Row.AtMost($"{scene.Name}, primitives a pixel", Number("primitives") / (Width * Height), limit: 40);
            yield return Row.AtMost($"{scene.Name}, draw calls", Number("draw_calls"), limit: 2000);
            yield return Row.AtMost($"{scene.Name}, uploaded a frame", Number("uploaded_bytes") / 1e3, limit: 1000, unit: "kB");
            yield return Row.AtMost($"{scene.Name}, buffers", Number("buffer_bytes") / 1e6, limit: 1000, unit: "MB");
        }
    }

    public static IEnumerable<Row> Llvmpipe(Workshop workshop)
    {
        foreach (var scene in Heavy.Concat(Light))
        {
            List<Func<double>> measures = [workshop.Sierpinski(scene.Bench).ReportedTime, workshop.Released(scene.Bench).ReportedTime];
            if (scene == Dots)
                measures.Add(workshop.Cpp("dots", $"{Environment.ProcessorCount}", "10000000").ReportedTime);
            // Several of these are close, so they take more rounds.
            double[] times = Command.InTurns(2 * Rounds + 1, [.. measures]);

            string work = $"frame on llvmpipe, {scene.Name}";
            yield return Row.Within(work, times[0], Workshop.ReleasedName, times[1], target: 1);
            if (scene == Dots)
                yield return Row.Within(work, times[0], "C++ xoshiro loop into a bitmap", times[2], target: 3);
        }
    }

    /// <summary>Both renderers run on llvmpipe, which stands in for the card's share of the work.</summary>
    public static IEnumerable<Row> Shadows(Workshop workshop)
    {
        Scene[] solids = [new("tetrahedron at depth 7", "--scene solid --depth 7"), new("sponge at depth 3", "--fractal menger --depth 3")];
        foreach (string renderer in new[] { "gpu", "software" })
        {
            foreach (var scene in solids)
            {
                string plain = $"{scene.Bench} --renderer {renderer}";
                double[] times = Command.InTurns(
                    Rounds, workshop.Sierpinski($"{plain} --shadows --floor").ReportedTime, workshop.Sierpinski(plain).ReportedTime);
                yield return Row.Within($"`--shadows --floor`, {scene.Name}, `--renderer {renderer}`", times[0], "without", times[1], target: 2);
            }
        }
    }

    /// <summary>PoCL logs each launch as it is queued, submitted, running and complete.</summary>
    public static IEnumerable<Row> KernelLaunches(Workshop workshop)
    {
        int Launches(string log, Command command)
        {
            command.With("POCL_TRACING", "text").With("POCL_TRACING_OPT", workshop[log]).Run();
            return File.Exists(workshop[log])
                ? File.ReadLines(workshop[log]).Count(line => line.Contains("ndrange_kernel", StringComparison.Ordinal) && line.Contains("complete", StringComparison.Ordinal))
                : throw new CommandException("there is no log of launches: the OpenCL device must be PoCL.");
        }

        string render = $"render {Sponge.Options} --size {Width}x{Height} --renderer gpu --device opencl -o";
        int all = Launches("sponge.log", workshop.Sierpinski(render, workshop["sponge.png"]));
        // Starting a device launches kernels too, so a picture that launched none would still count some.
        int atStart = Launches("start.log", workshop.Sierpinski("devices"));
        string work = $"kernel launches of `render --renderer gpu --device opencl`, {Sponge.Name}";
        yield return new(work, $"{all}", $"the known answers alone, {atStart}", "", "", Row.Verdict("1 to 100", all > atStart && all <= 100));
    }

    /// <summary>Mesa gives this name, so `--renderer auto` does what it does on a card.</summary>
    private static Command AsCard(Command command) => command.With("force_gl_renderer", "GeForce");

    private sealed record Scene(string Name, string Options)
    {
        public string Bench => $"bench frames {Options} --size {Width}x{Height} --device cpu --json";
    }
}
