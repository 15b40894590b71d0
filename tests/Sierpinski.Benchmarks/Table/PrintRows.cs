using System.Text.Json;

namespace Sierpinski.Benchmarks.Table;

/// <summary>Printable bodies, as whole processes.</summary>
internal static class PrintRows
{
    private const int Depth = 6;

    /// <summary>OpenSCAD is far slower than Manifold, so it gets a smaller job.</summary>
    private const int OpenScadDepth = 3;

    private static readonly int[][] Octahedron = [[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1]];

    public static IEnumerable<Row> Measure(Workshop workshop)
    {
        // Corners and maps that doubles hold exactly are Manifold's best case.
        var maps = Octahedron.Select(corner => (double[])[0.5, 0, 0, 0, 0.5, 0, 0, 0, 0.5, .. corner.Select(x => x / 2.0)]);
        File.WriteAllText(workshop["octahedron.json"], JsonSerializer.Serialize(new { corners = Octahedron, maps, depth = Depth, overlap = 0.1 }));
        var manifold = new Command("node", Path.Combine(Workshop.Checkout, "tests", "Manifold", "union.mjs"), workshop["octahedron.json"], workshop["manifold.stl"]);
        Command Ours(int depth) => workshop.Sierpinski($"export --fractal octahedron --printable --min-width 0 --depth {depth} -o", workshop["octahedron.stl"]);

        double[] times = Command.InTurns(rounds: 5, Ours(Depth).WholeTime, manifold.WholeTime, Ours(OpenScadDepth).WholeTime);
        yield return Row.Faster($"printable octahedron, depth {Depth}", times[0], "Manifold", times[1], target: 5);
        double openScad = new Command("openscad", "-D", $"depth={OpenScadDepth}", "-o", workshop["openscad.stl"], Workshop.Baseline("octahedron.scad")).WholeTime();
        yield return Row.Faster($"printable octahedron, depth {OpenScadDepth}", times[2], "OpenSCAD's union", openScad, target: 5);

        double PeakOfFern(string resolution) => workshop
            .Sierpinski($"export --printable --depth auto --resolution {resolution} -o", workshop["fern.stl"], Workshop.Baseline("fern-3d.ifs"))
            .RunWatchingMemory().Megabytes;
        double coarse = PeakOfFern("0.2"), fine = PeakOfFern("0.1");
        yield return Row.Memory("printable 3D fern, 100 mm tall at 0.2 mm", coarse, limit: 1000);

        // Half the step is four times the surface, and eight times the volume.
        yield return Row.Memory("the same at 0.1 mm", fine, limit: (int)(4 * coarse));
    }
}
