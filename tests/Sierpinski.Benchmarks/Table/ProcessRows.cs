namespace Sierpinski.Benchmarks.Table;

/// <summary>Whole processes, from their start to their end.</summary>
internal static class ProcessRows
{
    public static IEnumerable<Row> Density(Workshop workshop)
    {
        var ours = workshop.Sierpinski("render --style density --points 207M --size 1920x1080 --device cpu -o", workshop["density.png"]);
        var flam3 = new Command("flam3-render")
            .With("in", Workshop.Baseline("gasket.flame")).With("out", workshop["flame.png"]).With("nthreads", $"{Environment.ProcessorCount}").With("verbose", "0");
        var (times, theirs) = ours.Against(rounds: 5, render => render.WholeTime(), flam3);
        yield return Row.Faster("`render --style density`, 207M points, 1920x1080", times, "flam3", theirs[0], target: 12);
    }

    public static IEnumerable<Row> Launch(Workshop workshop)
    {
        double[] times = Command.InTurns(
            rounds: 15,
            workshop.OnDisplay(workshop.BareWindow()).WholeTime,
            workshop.OnDisplay(workshop.Sierpinski("")).With("SIERPINSKI_EXIT_AFTER_FIRST_FRAME", "1").WholeTime,
            workshop.Sierpinski("render -o", workshop["default.png"]).WholeTime);
        yield return Row.Within("launch to first frame", times[1], "bare .NET window", times[0], target: 2);
        yield return Row.Within("`render` of the default scene", times[2], "bare .NET window", times[0], target: 2);
    }

    public static IEnumerable<Row> Export(Workshop workshop)
    {
        double ours = Command.InTurns(5, workshop.Sierpinski("export --printable --depth 6 -o", workshop["printable.stl"]).WholeTime)[0];
        double union = new Command("openscad", "-o", workshop["union.stl"], Workshop.Baseline("union.scad")).WholeTime();
        yield return Row.Faster("`export --printable --depth 6`", ours, "OpenSCAD's union", union, target: 30);

        foreach (string format in new[] { "STL", "CSV" })
        {
            string path = workshop[$"deep.{format.ToLowerInvariant()}"];
            double peak = workshop.Sierpinski("export --scene solid --depth 10 -o", path).RunWatchingMemory().Megabytes;
            yield return Row.Memory($"tetrahedron at depth 10 as {format} ({new FileInfo(path).Length / 1e6:0} MB)", peak, limit: 200);
            File.Delete(path);
        }
    }
}
