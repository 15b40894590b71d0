using System.Numerics;
using Sierpinski.Geometry;
using Sierpinski.Geometry.Printing;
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

    /// <summary>A body that stands on less than this share of its height squared is likely to topple.</summary>
    private const double SteadyFootprint = 0.005;

    public static void Write(ExportJob job, string extension)
    {
        SafeFile.EnsureRoom(job.Path, 0);
        var mesh = Prepare(job);
        var format = FormatFor(job, mesh, extension);
        CheckSize(job, mesh, format, SafeFile.FreeBytes(job.Path));
        var feed = new MeshFeed(job, mesh, format.Passes);
        job.Write(format.Bytes(mesh), stream =>
        {
            feed.Measure();
            format.Write(feed, stream);
        });
        Describe(job, mesh, feed.Size);
        if (mesh is CellMesh && mesh.CellCount > 1 && extension is ".stl" or ".3mf")
            job.Notes.Add("Each cell is a separate shell. To print it in one piece, export it as printable.");
    }

    /// <summary>The mesh that the file will hold. A <see cref="Body"/> is made now, and any other as it is written.</summary>
    public static Mesh Prepare(ExportJob job)
    {
        var request = job.Request;
        if (request.Printable && ClosedForm(request) is null)
        {
            var options = request.Making.ToOptions(request);
            bool meetsFaceToFace = Classic(request) is { NeedsOverlap: false };
            return Joining.Run(job, meetsFaceToFace ? options with { Overlap = DataRequest.OverlapRange.Least } : options, Body.Of);
        }
        var mesh = Streamed(request, job.UseDepth());
        return mesh.CellCount > 0 ? mesh : throw new InputException($"{job.Title} draws nothing at this depth. Raise the depth.");
    }

    /// <summary>Null unless the fractal is the tetrahedron, sponge, gasket or carpet.</summary>
    public static Mesh? Classic(DataRequest request) =>
        Mesh.Union(new(request.Scene.Fractal, request.Edge, request.Thickness), request.Depth, request.Overlap);

    /// <summary>One of the four unions with a closed form, where it gives all that the request asks for.</summary>
    public static Mesh? ClosedForm(DataRequest request)
    {
        var making = request.Making;
        bool isPlain = making.Base == 0 && (!making.Fill || request.Scene.Fractal.Is3D);
        return isPlain && Classic(request) is { } union && !(union.JointWidth < making.MinWidth) ? union : null;
    }

    /// <summary>Whether the overlap changes a printable body.</summary>
    public static bool UsesOverlap(DataRequest request) =>
        ClosedForm(request)?.NeedsOverlap
            ?? (Body.KindFor(request.Scene.Fractal) == BodyKind.TrueUnion && Classic(request) is not { NeedsOverlap: false });

    /// <summary>Refuses a mesh that is too large for the format or the disk.</summary>
    /// <param name="freeBytes">Null where that is not known.</param>
    public static void CheckSize(ExportJob job, Mesh mesh, IMeshFormat format, long? freeBytes)
    {
        string? WhyNot(Mesh candidate)
        {
            if (format.LimitPassed(candidate) is { } limit)
                return $"{limit}; this has {ExportJob.CountText(candidate.TriangleCount)} triangles";
            if (candidate is not Body && candidate.JointWidth < job.Request.Edge * FinestDetail)
                return "its joints would be too fine for the file's numbers to tell their corners apart";
            return format.Bytes(candidate) > freeBytes ? $"the disk has {SafeFile.SizeText(freeBytes.Value)} free" : null;
        }

        if (mesh is Body)
            Joining.EnsureRoom(job, format.Bytes(mesh), mesh.CellCount, freeBytes);
        if (WhyNot(mesh) is { } reason)
            throw Joining.NoRoom(job, format.Bytes(mesh), reason, depth => WhyNot(Streamed(job.Request, depth)) is null);
    }

    public static IMeshFormat FormatFor(ExportJob job, Mesh mesh, string extension) => extension switch
    {
        ".stl" => new StlFormat(),
        ".3mf" => new ThreeMfFormat(),
        ".obj" => new ObjFormat(),
        ".ply" => new PlyFormat(),
        _ => InstancedGlbFormat.IfSmaller(job, mesh) ?? (IMeshFormat)new GlbFormat(),
    };

    public static void Describe(ExportJob job, Mesh mesh, Vector3 size)
    {
        job.Notes.Insert(0, Invariant($"{ExportJob.CountText(mesh.TriangleCount)} triangles, {size.X:0.##} x {size.Y:0.##} x {size.Z:0.##} mm."));
        if (mesh is CellMesh { HasFlatCells: true })
            job.Notes.Add("Cells that were flat have been given a little width.");
        if (mesh.JointWidth is not { } width)
            return;
        job.Notes.Add("One closed body with no inner faces.");
        if (mesh is Body body)
            DescribeBody(job, body, size.Z);
        else
            DescribeJoints(job, width, mesh.NeedsOverlap);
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
                + (byOverlap ? ", or raise the overlap" : "")
                + (edge <= DataRequest.EdgeRange.Most ? Invariant($", or raise the edge to {edge} mm.") : "."));
        }
    }

    private static void DescribeBody(ExportJob job, Body body, double height)
    {
        Joining.DescribeCells(job, body.CellCount, body.StoppedAt);
        if (body.Resolution is { } step)
            job.Notes.Add(Invariant($"It is a surface around the cells, at a resolution of {step:0.###} mm."));
        Joining.DescribeRepairs(job, body.Narrowest, body.IsThickened, body.Struts);
        if (body.HasFoot)
            job.Notes.Add("It ended in a tip, so it has been given a small foot.");
        if (body.Hollows > 0)
            job.Notes.Add($"{Joining.Counted(body.Hollows, "closed hollow")} filled.");

        if (body.Kind == BodyKind.DistanceField && Body.KindFor(job.Fractal) == BodyKind.TrueUnion)
            job.Warnings.Add("these cells overlap too much to be joined with sharp edges. A lower depth may keep them.");
        if (body.Narrowest < Nozzle * (1 - 1e-3))
            job.Warnings.Add(Invariant($"a {Nozzle} mm nozzle cannot make a place {body.Narrowest:0.####} mm wide. Raise the minimum width."));
        if (body.Kind != BodyKind.Plate && body.Footprint is var footprint && footprint < SteadyFootprint * height * height)
            job.Warnings.Add(Invariant($"it stands on only {footprint:0.#} square mm. Give it a base, or print it with a brim and supports."));
    }

    private static Mesh Streamed(DataRequest request, int depth)
    {
        var frame = new PrintFrame(request.Scene.Fractal, request.Edge, request.Thickness);
        return (request.Printable ? Mesh.Union(frame, depth, request.Overlap) : null) ?? new CellMesh(frame, depth);
    }
}
