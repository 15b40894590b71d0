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
        var mesh = Mesh.Of(new PrintFrame(job.Fractal, request.Edge, request.Thickness), job.UseDepth(), request.Printable ? request.Overlap : null);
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
        else if (request.Printable)
        {
            job.Warnings.Add($"no true union is built for {job.Title}: the file holds a separate shell for each cell, enlarged to overlap its neighbours, "
                + "and it may still fall apart. True unions are built for tetrahedron, menger, gasket and carpet.");
        }
        else if (mesh.CellCount > 1 && extension is ".stl" or ".3mf")
        {
            job.Notes.Add("Each cell is a separate shell. To print it in one piece, export it as printable.");
        }
    }

    public static void DescribeJoints(ExportJob job, double width, bool byOverlap)
    {
        if (job.Request.Depth == 0)
            return;
        job.Notes.Add(Invariant($"{(byOverlap ? "Joint width" : "Thinnest wall")}: {width:G3} mm."));
        if (width < Nozzle * (1 - 1e-9))
        {
            job.Warnings.Add(Invariant($"a {Nozzle} mm nozzle cannot make {(byOverlap ? "joints" : "walls")} {width:G3} mm wide. ")
                + Invariant($"Lower the depth, {(byOverlap ? "raise the overlap, " : "")}or raise the edge to {Math.Ceiling(job.Request.Edge * Nozzle / width - 1e-6)} mm."));
        }
    }
}
