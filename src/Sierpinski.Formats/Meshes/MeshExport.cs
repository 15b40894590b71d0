using System.Numerics;
using Sierpinski.Geometry;
using static System.FormattableString;

namespace Sierpinski.Formats;

/// <summary>A file format for triangles.</summary>
internal interface IMeshFormat
{
    /// <summary>How often <see cref="Write"/> runs through the mesh.</summary>
    int Passes { get; }

    /// <summary>The file's size, or for text a fair estimate.</summary>
    BigInteger Bytes(Mesh mesh);

    /// <summary>The limit of the format that the mesh is past, if any.</summary>
    string? LimitPassed(Mesh mesh);

    void Write(MeshFeed feed, Stream stream);
}

/// <summary>Chooses the mesh for a request, writes it, and says what it is.</summary>
internal static class MeshExport
{
    private const double Nozzle = 0.4;

    /// <summary>Details smaller than this share of the whole would merge in single precision.</summary>
    private const double FinestDetail = 5e-7;

    public static void Write(ExportJob job, string extension)
    {
        IMeshFormat format = extension switch
        {
            ".stl" => new StlFormat(),
            ".3mf" => new ThreeMfFormat(),
            ".obj" => new ObjFormat(),
            ".ply" => new PlyFormat(),
            _ => new GlbFormat(),
        };
        var request = job.Request;
        var (frame, depth) = (new PrintFrame(job.Fractal, request.Edge, request.Thickness), job.UseDepth());
        var mesh = !request.Printable ? new CellMesh(frame, depth) : Mesh.Union(frame, depth, request.Overlap) ?? throw new InputException(
            $"no true union is built for {job.Title}, only for tetrahedron, menger, gasket and carpet. "
            + "Export its cells as they are, or make a printable .scad file, whose overlapping cells OpenSCAD joins.");
        if (format.LimitPassed(mesh) is { } limit)
            throw job.TooLarge(format.Bytes(mesh), $"{limit}; this has {ExportJob.CountText(mesh.TriangleCount)} triangles");
        if (mesh.JointWidth < request.Edge * FinestDetail)
            throw job.TooLarge(format.Bytes(mesh), "its joints would be too fine for the file's numbers to tell their corners apart");

        var feed = new MeshFeed(job, mesh, format.Passes);
        job.Write(format.Bytes(mesh), stream =>
        {
            feed.Measure();
            format.Write(feed, stream);
        });

        job.Notes.Add(Invariant($"{ExportJob.CountText(mesh.TriangleCount)} triangles, {feed.Size.X:0.##} x {feed.Size.Y:0.##} x {feed.Size.Z:0.##} mm."));
        if (mesh is CellMesh { HasFlatCells: true })
            job.Notes.Add("Cells that were flat have been given a little width.");
        if (mesh.JointWidth is { } width)
        {
            job.Notes.Add("One closed body with no inner faces.");
            DescribeJoints(job, width, mesh.NeedsOverlap);
        }
        else if (mesh.CellCount > 1 && extension is ".stl" or ".3mf")
        {
            job.Notes.Add("Each cell is a separate shell." + (Mesh.Union(frame, depth, request.Overlap) is null ? "" : " To print it in one piece, export it as printable."));
        }
    }

    public static void DescribeJoints(ExportJob job, double width, bool byOverlap)
    {
        if (job.Request.Depth == 0)
            return;
        job.Notes.Add(Invariant($"{(byOverlap ? "Joint width" : "Thinnest wall")}: {width:g4} mm."));
        if (width < Nozzle * (1 - 1e-9))
        {
            double edge = Math.Ceiling(job.Request.Edge * Nozzle / width - 1e-6);
            job.Warnings.Add(Invariant($"a {Nozzle} mm nozzle cannot make {(byOverlap ? "joints" : "walls")} {width:g4} mm wide. Lower the depth")
                + (byOverlap ? ", or raise the overlap" : "") + (edge <= DataRequest.EdgeRange.Most ? Invariant($", or raise the edge to {edge} mm.") : "."));
        }
    }
}
