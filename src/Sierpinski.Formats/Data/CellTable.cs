using Sierpinski.Geometry;
using Sierpinski.Geometry.Printing;

namespace Sierpinski.Formats;

/// <summary>A CSV line for each cell, in address order: its corners in the model's coordinates, or for an L-system the turtle's.</summary>
internal sealed class CellTable
{
    /// <summary>A turtle's coordinates keep this many digits of the largest, so that whole numbers print as such.</summary>
    private const int TurtleDigits = 13;

    private const int CellsPerReport = 8192;

    private readonly ExportJob job;
    private readonly CellGraph graph;
    private readonly ByteWriter output;
    private readonly int depth;
    private readonly int corners;
    private readonly double total;

    /// <summary>Decimal places of a turtle's coordinates. Null writes single precision, as the pictures have it.</summary>
    private readonly int? places;

    private long done;

    private CellTable(ExportJob job, Stream stream, int depth, int? places)
    {
        (this.job, this.depth, this.places) = (job, depth, places);
        graph = job.Fractal.Graph;
        output = new(stream);
        corners = MaxCorners(graph, depth);
        total = (double)job.Fractal.CellCount(depth);
    }

    private int Axes => graph.Is3D ? 3 : 2;

    public static void Write(ExportJob job)
    {
        var fractal = job.Fractal;
        int depth = job.UseDepth();
        var total = fractal.CellCount(depth);
        var bytes = total * MaxCorners(fractal.Graph, depth) * (fractal.Is3D ? 3 : 2) * ByteWriter.BytesPerNumber;
        var outermost = fractal.LSystem?.ToTurtle ?? Affine.Identity;
        job.Write(bytes, stream => new CellTable(job, stream, depth, fractal.LSystem is null ? null : Places(fractal, outermost)).Write(outermost));
        job.Notes.Add(fractal.LSystem is null
            ? $"{ExportJob.CountText(total)} cells, in the fractal's own coordinates."
            : $"{ExportJob.CountText(total)} segments of order {depth}, in the turtle's coordinates.");
    }

    /// <summary>Among the shapes that cells of this depth have.</summary>
    private static int MaxCorners(CellGraph graph, int depth)
    {
        HashSet<int> nodes = [.. graph.Roots.Select(root => root.Target)];
        for (int level = 0; level < depth; level++)
            nodes = [.. nodes.SelectMany(node => graph.Nodes[node].Edges.Select(edge => edge.Target).DefaultIfEmpty(node))];
        return nodes.Max(node => graph.Nodes[node].Shape?.Corners.Length ?? 2);
    }

    private static int Places(Fractal fractal, Affine toTurtle)
    {
        double logReach = Math.Log10(double.Hypot(toTurtle.X.X, toTurtle.X.Y) * (fractal.Reach.Center.Length + fractal.Reach.Radius));
        return Math.Abs(logReach) < 300
            ? TurtleDigits - (int)Math.Ceiling(logReach)
            : throw new InputException(
                "at this order the turtle's coordinates are beyond 1e300 or 1e-300, which a CSV's readers cannot hold. Lower the depth.");
    }

    private void Write(Affine outermost)
    {
        output.Text(string.Join(',', Enumerable.Range(1, corners).SelectMany(corner => "xyz"[..Axes].Select(axis => $"{axis}{corner}"))) + "\n");
        new Leaves(graph, depth, outermost).Walk((in cell, _) =>
        {
            WriteRow(graph.Nodes[cell.Node].Shape!.Corners, cell.Map);
            return true;
        }, job.Cancel);
        output.Flush();
    }

    /// <summary>A cell with fewer corners than others leaves its last fields empty.</summary>
    private void WriteRow(Vec3[] shape, in Affine map)
    {
        for (int i = 0; i < corners; i++)
        {
            var corner = i < shape.Length ? map.Apply(shape[i]) : default;
            for (int axis = 0; axis < Axes; axis++)
            {
                if (i < shape.Length)
                    WriteNumber(corner[axis]);
                output.Text(i == corners - 1 && axis == Axes - 1 ? "\n"u8 : ","u8);
            }
        }
        if (++done % CellsPerReport == 0)
            job.Report(done / total);
    }

    private void WriteNumber(double number)
    {
        const int maxRoundedPlaces = 15;
        if (places is not { } kept)
            output.Number((float)number);
        else
            output.Number(kept is >= 0 and <= maxRoundedPlaces ? Math.Round(number, kept) + 0.0 : number);
    }
}
