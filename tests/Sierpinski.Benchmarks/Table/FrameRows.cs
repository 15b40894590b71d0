using System.Text.Json;

namespace Sierpinski.Benchmarks.Table;

/// <summary>Frames at 1280x720 on Mesa's software renderer, as `sierpinski bench frames` times them.</summary>
internal static class FrameRows
{
    public static IEnumerable<Row> Measure(Workshop workshop)
    {
        double peak = 0;
        Func<double> Frame(string options) => () =>
        {
            var (output, megabytes) = workshop.Sierpinski($"bench frames {options} --json").RunWatchingMemory();
            peak = Math.Max(peak, megabytes);
            return JsonElement.Parse(output).GetProperty("median_ms").GetDouble();
        };

        double[] solid = Command.InTurns(
            rounds: 3, workshop.OnDisplay(workshop.Cpp("tetrahedron", "10")).ReportedTime, Frame("--scene solid --depth 10"), Frame("--scene solid --depth 30"));
        yield return Row.Faster("frame, tetrahedron at depth 10", solid[1], "recursive `glBegin`/`glEnd`", solid[0], target: 4);
        yield return Row.Within("frame, tetrahedron at depth 30", solid[2], "depth 10", solid[1], target: 1.25);

        double[] flat = Command.InTurns(rounds: 3, Frame("--scene subdivision --depth auto --zoom 1e3"), Frame("--scene subdivision --depth auto --zoom 1e300"));
        yield return Row.Within("frame, gasket at zoom 1e300", flat[1], "zoom 1e3", flat[0], target: 2);
        yield return Row.Memory("any of those frames", peak, limit: 400);
    }
}
