using System.Globalization;
using System.Text;
using Sierpinski.Geometry;
using Sierpinski.Geometry.Printing;

namespace Sierpinski.Formats;

/// <summary>The fractal as a recursive OpenSCAD module, with its depth, size and overlap as variables at the top.</summary>
internal static class ScadWriter
{
    /// <summary>Cells that meet face to face overlap by a hair, or rounding leaves cracks between them.</summary>
    private const double Hair = 0.001;

    /// <summary>OpenSCAD snaps outlines to a fixed grid, so the module works at this size, whatever the fractal's own.</summary>
    private const int WorkingEdge = 100;
    private const int CubeSide = 64;
    private const int MaxCellsMeasured = 1 << 16;
    private const int MaxCellsInReason = 20_000;

    public static void Write(ExportJob job)
    {
        var (request, fractal, depth) = (job.Request, job.Fractal, job.UseDepth());
        var frame = new PrintFrame(fractal, request.Edge, request.Thickness);
        var union = request.Printable ? Mesh.Union(frame, depth, request.Overlap) : null;
        double overlap = !request.Printable ? 0 : union is { NeedsOverlap: false } ? Hair : request.Overlap;

        string heading = $$"""
            // {{job.Title}}, in millimetres with Z up.

            depth = {{fractal.Graph.Height ?? depth}};
            // The base shape's edge, before any overlap.
            edge = {{Number(request.Edge)}};
            // Each cell is scaled about its centre by 1 + overlap.
            overlap = {{Number(overlap)}};{{(fractal.Is3D ? "" : $"\nthickness = {Number(request.Thickness)};")}}


            """;
        byte[] bytes = Encoding.UTF8.GetBytes(heading + (fractal.IsPlain ? MapsModule(frame, depth, overlap) : PartsModule(frame, depth, overlap)));
        job.Write(bytes.Length, stream => stream.Write(bytes));

        var cells = fractal.CellCount(depth);
        job.Notes.Add($"A module of {ExportJob.CountText(cells)} cells, which OpenSCAD joins when it renders them.");
        if (union?.JointWidth is { } width)
            MeshExport.DescribeJoints(job, width, union.NeedsOverlap);
        else if (request.Printable)
            job.Warnings.Add($"the cells of {job.Title} are enlarged to overlap, but their union may not be one body. A printable .stl is one.");
        if (cells > MaxCellsInReason)
            job.Warnings.Add("OpenSCAD may be very slow with this many cells. Lower the depth at the top of the file, or export .stl.");
    }

    private static string MapsModule(PrintFrame frame, int depth, double overlap)
    {
        var fractal = frame.Fractal;
        var toModel = WorkingFrame(frame);
        var toWorking = Inverse(toModel);
        // A 2D map has no Z of its own.
        Affine Spatial(Affine map) => fractal.Is3D ? map : map with { Z = new(0, 0, 1) };
        var states = fractal.Chain.Addresses;
        var next = Enumerable.Range(0, states.StateCount)
            .Select(state => List(Enumerable.Range(0, states.MapCount).Select(map => (double)states.Next(state, map))));
        return $$"""
            maps = {{Table(fractal.Maps.Select(map => Matrix(toWorking * Spatial(frame.Unflattened(map)) * toModel)))}};
            // The rule: next[state][i] is the state after map i, or -1 where that map may not follow.
            next = {{Table(next)}};
            // The root cells, upright and with an edge of {{WorkingEdge}}.
            roots = {{Table(fractal.Placements.Select(placement => Matrix(Affine.Scaling(WorkingEdge / frame.Edge) * frame.Map * Spatial(placement) * toModel)))}};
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

            """;
    }

    /// <summary>For an L-system or a graph-directed system, whose parts each have their own maps and shape.</summary>
    private static string PartsModule(PrintFrame frame, int depth, double overlap)
    {
        var (graph, is3D) = (frame.Fractal.Graph, frame.Fractal.Is3D);
        var toWorking = Affine.Scaling(WorkingEdge / frame.Edge * frame.Map.X.Length);
        var toModel = Inverse(toWorking);
        string Copy(Affine outer, Affine map, int target) => $"[{target}, {Matrix(outer * (is3D ? map : map with { Z = new(0, 0, 1) }) * toModel)}]";
        string Copies(Node node) => $"[{string.Join(", ", node.Edges.Select(edge => Copy(toWorking, frame.Unflattened(edge.Map), edge.Target)))}]";
        string Outline(Shape shape)
        {
            var corners = Array.ConvertAll(frame.CornersOf(shape), toWorking.Apply);
            string points = string.Join(", ", corners.Select(corner => Point(corner, is3D)));
            return $"[{Point(Convex.Mean(corners), is3D: true)}, [{points}]{(is3D ? $", {Faces(shape)}" : "")}]";
        }

        return $$"""
            // The copies that each part holds, as [part, map].
            parts = {{Table(graph.Nodes.Select(Copies))}};
            // What each part draws, as [centre, corners{{(is3D ? ", faces" : "")}}].
            shapes = {{Table(graph.Nodes.Select(node => node.Shape is { } shape ? Outline(shape) : "[]"))}};
            // The root cells, upright and with an edge of {{WorkingEdge}}.
            roots = {{Table(graph.Roots.Select(root => Copy(Affine.Scaling(WorkingEdge / frame.Edge) * frame.Map, root.Map, root.Target)))}};

            module cell(shape) {
                if (len(shape) > 0) translate(shape[0]) scale(1 + overlap) translate(-shape[0])
                    {{(is3D ? "polyhedron(shape[1], shape[2])" : "polygon(shape[1])")}};
            }

            module fractal(level, part) {
                if (level == 0 || len(parts[part]) == 0) cell(shapes[part]);
                else for (copy = parts[part]) multmatrix(copy[1]) fractal(level - 1, copy[0]);
            }

            {{(is3D ? Standing(frame, depth, overlap) : "linear_extrude(height = thickness)")}}
                scale(edge / {{WorkingEdge}}) for (root = roots) multmatrix(root[1]) fractal(depth, root[0]);

            """;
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

    internal static Affine Inverse(Affine map)
    {
        var rows = new Affine(map.Y.Cross(map.Z), map.Z.Cross(map.X), map.X.Cross(map.Y), default) * Affine.Scaling(1 / map.Determinant);
        return new(rows.TurnBack(new(1, 0, 0)), rows.TurnBack(new(0, 1, 0)), rows.TurnBack(new(0, 0, 1)), -rows.TurnBack(map.Origin));
    }

    private static string Standing(PrintFrame frame, int depth, double overlap)
    {
        // The lowest point hardly moves once the cells are small.
        int measured = 0;
        while (measured < Math.Min(depth, 32) && frame.Fractal.CellCount(measured + 1) <= MaxCellsMeasured)
            measured++;
        double lowest = double.MaxValue;
        overlap = measured == depth ? overlap : 0;
        var graph = Leaves.WithMaps(frame.Fractal.Graph, edge => frame.Unflattened(edge.Map));
        new Leaves(graph, measured, frame.Map).Walk((in Cell<Lineage> cell, ReadOnlySpan<int> _) =>
        {
            var corners = graph.Nodes[cell.Node].Shape?.Corners ?? [];
            var centre = Convex.Mean(corners);
            foreach (var corner in corners)
                lowest = Math.Min(lowest, cell.Map.Apply(corner + (corner - centre) * overlap).Z);
            return true;
        });
        return $"// Stands it on Z = 0, at the depth and overlap that it was exported with.\ntranslate([0, 0, edge * {Number(-lowest / frame.Edge)}])";
    }

    private static string Cell(PrintFrame frame, Affine toWorking)
    {
        string corners = $"[{string.Join(", ", frame.Corners.Select(corner => Point(toWorking.Apply(corner), frame.Fractal.Is3D)))}]";
        return frame.Fractal.Is3D
            ? $"polyhedron({corners},\n            {Faces(frame.Fractal.Base)})"
            : $"polygon({corners})";
    }

    /// <summary>OpenSCAD wants them clockwise from outside.</summary>
    private static string Faces(Shape solid) =>
        $"[{string.Join(", ", solid.Faces.Select(face => List(Enumerable.Reverse(face).Select(corner => (double)corner))))}]";

    private static string Matrix(Affine map) =>
        $"[{string.Join(", ", Enumerable.Range(0, 3).Select(axis => List([map.X[axis], map.Y[axis], map.Z[axis], map.Origin[axis]])))}, [0, 0, 0, 1]]";

    private static string Point(Vec3 point, bool is3D) => List(is3D ? [point.X, point.Y, point.Z] : [point.X, point.Y]);

    private static string Table(IEnumerable<string> rows) => $"[\n    {string.Join(",\n    ", rows)}\n]";

    private static string List(IEnumerable<double> numbers) => $"[{string.Join(", ", numbers.Select(Number))}]";

    // Rounding clears away the noise of changing coordinates, and adding 0 turns -0 into 0.
    private static string Number(double value) => (Math.Round(value, 12) + 0.0).ToString(CultureInfo.InvariantCulture);
}
