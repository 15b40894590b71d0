using System.Globalization;
using System.Text;
using Sierpinski.Geometry;

namespace Sierpinski.Formats;

/// <summary>The fractal as a recursive OpenSCAD module, with its depth, size and overlap as variables at the top.</summary>
internal static class ScadWriter
{
    /// <summary>Cells that meet face to face overlap by a hair, or rounding leaves cracks between them.</summary>
    private const double Hair = 0.001;

    /// <summary>OpenSCAD snaps outlines to a fixed grid, so the module works at this size, whatever the fractal's own.</summary>
    private const int WorkingEdge = 100;
    private const int CubeSide = 64;
    private const int MostCellsMeasured = 1 << 16;
    private const int MostCellsInReason = 20_000;

    public static void Write(ExportJob job)
    {
        var (request, fractal, depth) = (job.Request, job.Fractal, job.UseDepth());
        var frame = new PrintFrame(fractal, request.Edge, request.Thickness);
        var union = request.Printable ? Mesh.Union(frame, depth, request.Overlap) : null;
        double overlap = !request.Printable ? 0 : union is { NeedsOverlap: false } ? Hair : request.Overlap;

        var toModel = WorkingFrame(frame);
        var toWorking = Inverse(toModel);
        // A 2D map has no Z of its own.
        Affine Spatial(Affine map) => fractal.Is3D ? map : map with { Z = new(0, 0, 1) };
        var states = fractal.Chain.Addresses;
        var next = Enumerable.Range(0, states.StateCount).Select(state => List(Enumerable.Range(0, states.MapCount).Select(map => (double)states.Next(state, map))));
        byte[] bytes = Encoding.UTF8.GetBytes($$"""
            // {{job.Title}}, in millimetres with Z up.

            depth = {{depth}};
            // The base shape's edge, before any overlap.
            edge = {{Number(request.Edge)}};
            // Each cell is scaled about its centre by 1 + overlap.
            overlap = {{Number(overlap)}};{{(fractal.Is3D ? "" : $"\nthickness = {Number(request.Thickness)};")}}

            maps = {{Table(fractal.Maps.Select(map => Matrix(toWorking * Spatial(frame.Unflattened(map)) * toModel)))}};
            // The rule: next[state][i] is the state after map i, or -1 where that map may not follow.
            next = {{Table(next)}};
            // The root cells, upright and with an edge of {{WorkingEdge}}.
            roots = {{Table(fractal.Placements.Select(placement => Matrix(Affine.Scaling(WorkingEdge / request.Edge) * frame.Map * Spatial(placement) * toModel)))}};
            centre = {{Point(toWorking.Apply(frame.Centre), is3D: true)}};

            module cell() {
                translate(centre) scale(1 + overlap) translate(-centre)
                    {{Cell(frame, toWorking)}};
            }

            module fractal(level, state = 0) {
                if (level == 0) cell();
                else for (i = [0 : len(maps) - 1])
                    if (next[state][i] >= 0) multmatrix(maps[i]) fractal(level - 1, next[state][i]);
            }

            {{(fractal.Is3D ? Standing(frame, depth, overlap) : "linear_extrude(height = thickness)")}}
                scale(edge / {{WorkingEdge}}) for (root = roots) multmatrix(root) fractal(depth);

            """);
        job.Write(bytes.Length, stream => stream.Write(bytes));

        var cells = fractal.CellCount(depth);
        job.Notes.Add($"A module of {ExportJob.CountText(cells)} cells, which OpenSCAD joins when it renders them.");
        if (union?.JointWidth is { } width)
            MeshExport.DescribeJoints(job, width, union.NeedsOverlap);
        else if (request.Printable)
            job.Warnings.Add($"the cells of {job.Title} are enlarged to overlap, but their union may not be one body.");
        if (cells > MostCellsInReason)
            job.Warnings.Add("OpenSCAD may be very slow with this many cells. Lower the depth at the top of the file, or export .stl.");
    }

    /// <summary>
    /// From the module's coordinates to the model's. A tetrahedron is drawn on four corners of a cube, where the faces of its cells
    /// lie in exactly the same planes. Anywhere else rounding leaves slivers between them, which OpenSCAD turns into inner walls.
    /// </summary>
    private static Affine WorkingFrame(PrintFrame frame)
    {
        if (!frame.Fractal.Is3D || frame.Corners is not [var a, var b, var c, var d])
            return Affine.Scaling(frame.Edge / WorkingEdge / frame.Map.X.Length);
        Vec3 x = (a + b - c - d) / (2 * CubeSide), y = (a - b + c - d) / (2 * CubeSide), z = (a - b - c + d) / (2 * CubeSide);
        return new(x, y, x.Cross(y).Dot(z) > 0 ? z : -z, frame.Centre);
    }

    private static Affine Inverse(Affine map)
    {
        var rows = new Affine(map.Y.Cross(map.Z), map.Z.Cross(map.X), map.X.Cross(map.Y), default) * Affine.Scaling(1 / map.Determinant);
        return new(rows.TurnBack(new(1, 0, 0)), rows.TurnBack(new(0, 1, 0)), rows.TurnBack(new(0, 0, 1)), -rows.TurnBack(map.Origin));
    }

    private static string Standing(PrintFrame frame, int depth, double overlap)
    {
        // The lowest point hardly moves once the cells are small.
        int measured = 0;
        while (measured < Math.Min(depth, 32) && frame.Fractal.CellCount(measured + 1) <= MostCellsMeasured)
            measured++;
        double lowest = double.MaxValue;
        overlap = measured == depth ? overlap : 0;
        Affine[] maps = [.. frame.Fractal.Maps.Select(frame.Unflattened)];
        for (var cells = new CellWalk(frame.Fractal, measured, frame.Map, maps); cells.MoveNext();)
        {
            foreach (var corner in frame.Corners)
                lowest = Math.Min(lowest, cells.Map.Apply(corner + (corner - frame.Centre) * overlap).Z);
        }
        return $"// Stands it on Z = 0, at the depth and overlap that it was exported with.\ntranslate([0, 0, edge * {Number(-lowest / frame.Edge)}])";
    }

    /// <summary>OpenSCAD wants faces clockwise from outside.</summary>
    private static string Cell(PrintFrame frame, Affine toWorking)
    {
        string corners = $"[{string.Join(", ", frame.Corners.Select(corner => Point(toWorking.Apply(corner), frame.Fractal.Is3D)))}]";
        return frame.Fractal.Is3D
            ? $"polyhedron({corners},\n            [{string.Join(", ", frame.Fractal.Base.Faces.Select(face => List(Enumerable.Reverse(face).Select(corner => (double)corner))))}])"
            : $"polygon({corners})";
    }

    private static string Matrix(Affine map) =>
        $"[{string.Join(", ", Enumerable.Range(0, 3).Select(axis => List([map.X[axis], map.Y[axis], map.Z[axis], map.Origin[axis]])))}, [0, 0, 0, 1]]";

    private static string Point(Vec3 point, bool is3D) => List(is3D ? [point.X, point.Y, point.Z] : [point.X, point.Y]);

    private static string Table(IEnumerable<string> rows) => $"[\n    {string.Join(",\n    ", rows)}\n]";

    private static string List(IEnumerable<double> numbers) => $"[{string.Join(", ", numbers.Select(Number))}]";

    // Rounding clears away the noise of changing coordinates, and adding 0 turns -0 into 0.
    private static string Number(double value) => (Math.Round(value, 12) + 0.0).ToString(CultureInfo.InvariantCulture);
}
