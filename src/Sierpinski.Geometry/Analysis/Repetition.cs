namespace Sierpinski.Geometry;

/// <summary>
/// A place where a fractal repeats itself. Going once round a cycle of its graph is a map with a fixed point. Near that
/// point, where no other cell reaches, the map takes the fractal onto itself.
/// </summary>
/// <param name="Matrix">The linear part of the cycle's map, in the model's coordinates.</param>
/// <param name="Radius">How far from the point the fractal repeats.</param>
/// <param name="LevelsBefore">How many levels lie above the cycle.</param>
/// <param name="Levels">How many levels one period has.</param>
internal sealed record Repetition(Vec3 Point, Affine Matrix, bool Is3D, double Radius, int LevelsBefore, int Levels)
{
    private const int MaxPaths = 3_000;

    /// <summary>Where copies overlap, each cycle takes milliseconds to rule out.</summary>
    private const int MaxCycles = 160;

    /// <summary>A longer period takes long to watch. It is taken only where a single map shrinks that much.</summary>
    private const double SmallestRatio = 1 / 30.0;

    /// <summary>As a share of the fractal's radius. A smaller neighbourhood cannot be told from touching cells.</summary>
    private const double SmallestRadius = 1e-4;

    /// <summary>A map that stretches one way this much more than on average would smear the picture.</summary>
    private const double MaxDistortion = 1.5;

    /// <summary>The mean factor by which lengths shrink in one period.</summary>
    public double Ratio => Math.Pow(Matrix.Determinant, Is3D ? 1 / 3.0 : 0.5);

    public AxisAngle Turn => AxisAngle.NearestTo(Matrix, Is3D);

    /// <summary>1 for a similarity; otherwise the most that a length is stretched, relative to <see cref="Ratio"/>.</summary>
    public double Distortion => Matrices.AsMap(Matrix, Is3D).Stretch / Ratio;

    /// <summary>The repetitions of a fractal, those with the fewest levels first.</summary>
    public static IEnumerable<Repetition> In(Fractal fractal)
    {
        var graph = fractal.Graph;
        var root = graph.Roots[0];
        var paths = new Queue<Path>([new(null, -1, root.Target, root.Map)]);
        HashSet<string> seen = [];
        for (int count = 0; count < MaxPaths && seen.Count < MaxCycles && paths.TryDequeue(out var path); count++)
        {
            var start = path.Ancestors().LastOrDefault(ancestor => ancestor.Node == path.Node);
            if (start is not null && seen.Add(NameOfCycle(start, path)) && Along(fractal, start, path) is { } found)
                yield return found;

            foreach (var (index, edge) in graph.Nodes[path.Node].Edges.Index())
            {
                var map = path.Map * edge.Map;
                bool isShort = start is null || map.Stretch >= SmallestRatio * start.Map.Stretch;
                if (isShort && paths.Count < MaxPaths)
                    paths.Enqueue(new(path, index, edge.Target, map));
            }
        }
    }

    /// <summary>The same for a cycle wherever it is entered, and however often it is gone round.</summary>
    private static string NameOfCycle(Path start, Path end)
    {
        string[] steps = [.. end.Steps().Skip(start.Level).Select(step => $"{step.Parent!.Node}.{step.Edge} ")];
        string[] rotations = [.. steps.Select((_, i) => string.Concat([.. steps[i..], .. steps[..i]])).Distinct()];
        return string.Join(' ', rotations.Min(StringComparer.Ordinal)!.Split(' ').Take(rotations.Length));
    }

    private static Repetition? Along(Fractal fractal, Path start, Path end)
    {
        bool is3D = fractal.Is3D;
        var outer = Matrices.Linear(start.Map, is3D);
        var matrix = Matrices.Linear(end.Map, is3D) * Matrices.Inverse(outer);
        var map = Matrices.AsMap(matrix, is3D) with { Origin = end.Map.Origin - matrix.Turn(start.Map.Origin) };
        int levels = end.Level - start.Level;
        // No camera can turn into a mirror image, so such a cycle is gone round twice.
        if (matrix.Determinant < 0)
            (matrix, levels) = (matrix * matrix, 2 * levels);

        var found = new Repetition(Matrices.FixedPoint(map), matrix, is3D, 0, start.Level, levels);
        if (!(found.Distortion <= MaxDistortion && map.Stretch < 0.999))
            return null;
        double size = fractal.Bounds.Ball.Radius;
        double radius = Clearance.Of(fractal.Graph, found.Point, SmallestRadius * size, [.. end.Steps().Select(step => step.Edge)]);
        return radius > 0 ? found with { Radius = Math.Min(radius, size) } : null;
    }

    /// <summary>A way down from the first root, by its last edge.</summary>
    private sealed record Path(Path? Parent, int Edge, int Node, Affine Map)
    {
        public int Level { get; } = Parent is null ? 0 : Parent.Level + 1;

        public IEnumerable<Path> Ancestors()
        {
            for (var path = Parent; path is not null; path = path.Parent)
                yield return path;
        }

        /// <summary>From the first edge to the last.</summary>
        public IEnumerable<Path> Steps() => Ancestors().Reverse().Append(this).Skip(1);
    }
}
