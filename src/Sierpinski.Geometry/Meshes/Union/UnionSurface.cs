using System.Runtime.InteropServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>
/// The surface of a union of convex blocks. It gathers the blocks' edges by plane, joins those that continue each other,
/// and triangulates each plane as a whole. So a flat face is one polygon, however many cells it runs across.
/// </summary>
internal sealed class UnionSurface
{
    private readonly double tolerance;
    private readonly double reach;
    private readonly Welder planeNumbers;
    private readonly List<Sheet> sheets = [];

    private UnionSurface(Neighbourhoods around)
    {
        var box = Aabb.Around(around.Boxes);
        tolerance = around.Blocks[0].Form.Tolerance;
        reach = 2 * (box.Min.Length + box.Max.Length);
        planeNumbers = new(tolerance);
    }

    /// <summary>Null where the blocks touch without overlapping somewhere, so that the surface is no manifold.</summary>
    public static IndexedMesh? TryOf(Neighbourhoods around, Work work)
    {
        var edgesOfKind = new UnionEdges[around.FirstOfKind.Count];
        work.Part(0, 0.3).For(edgesOfKind.Length, kind => edgesOfKind[kind] = new(around, around.FirstOfKind[kind]));

        var surface = new UnionSurface(around);
        for (int block = 0; block < around.Blocks.Length; block++)
        {
            work.Cancel.ThrowIfCancellationRequested();
            surface.Gather(edgesOfKind[around.KindOf[block]], around.Blocks[block].Centre);
        }
        var sheets = surface.sheets;
        work.Part(0.4, 0.5).For(sheets.Count, sheet => surface.JoinRuns(sheets[sheet]));
        var vertices = surface.Weld(work.Cancel);

        var facets = new Facet[]?[sheets.Count];
        work.Part(0.6, 1).For(sheets.Count, sheet => facets[sheet] = FlatFace.Triangulate(sheets[sheet].Plane, sheets[sheet].Border, vertices));
        if (Array.Exists(facets, face => face is null))
            return null;
        var mesh = new IndexedMesh(vertices, new(facets.Sum(face => face!.Length)));
        foreach (var face in facets)
            mesh.Facets.AddRange(face!);
        return mesh.IsManifold() ? mesh : null;
    }

    private void Gather(UnionEdges edges, Vec3 centre)
    {
        Span<int> numbers = new int[edges.Planes.Count];
        for (int i = 0; i < numbers.Length; i++)
        {
            // The reach exceeds every offset, so this one vector tells both the normal and the offset.
            var plane = edges.Planes[i].Moved(centre);
            numbers[i] = planeNumbers.NumberOf(plane.Normal * (reach + plane.Offset));
            if (numbers[i] == sheets.Count)
                sheets.Add(new(plane, sheets.Count));
        }
        foreach (var (p, q, from, to) in edges.Edges)
        {
            Sheet first = sheets[Math.Min(numbers[p], numbers[q])], second = sheets[Math.Max(numbers[p], numbers[q])];
            var along = first.Plane.Normal.Cross(second.Plane.Normal).Unit();
            double start = along.Dot(from + centre), end = along.Dot(to + centre);
            bool isForward = start < end == (numbers[p] == first.Number);
            first.Runs.Add(new(second.Number, isForward, Math.Min(start, end), Math.Max(start, end)));
        }
    }

    /// <summary>Runs that overlap become one. Where two only meet, the corner of a hole may touch them, so that vertex stays.</summary>
    private void JoinRuns(Sheet sheet)
    {
        var runs = CollectionsMarshal.AsSpan(sheet.Runs);
        runs.Sort();
        int kept = 0;
        foreach (var run in runs)
        {
            var last = runs[Math.Max(kept - 1, 0)];
            if (kept > 0 && last.Other == run.Other && last.IsForward == run.IsForward && run.Start < last.End - tolerance)
                runs[kept - 1] = last with { End = Math.Max(last.End, run.End) };
            else
                runs[kept++] = run;
        }
        sheet.Runs.RemoveRange(kept, runs.Length - kept);
    }

    /// <summary>Numbers the runs' ends, and hands each run to both of its sheets.</summary>
    private List<Vec3> Weld(CancellationToken cancel)
    {
        var vertices = new Welder(2 * tolerance, sheets.Sum(sheet => sheet.Runs.Count) * 2 / 3);
        foreach (var sheet in sheets)
        {
            cancel.ThrowIfCancellationRequested();
            foreach (var run in sheet.Runs)
            {
                if (LineSpan.Meeting(sheet.Plane, sheets[run.Other].Plane) is not { } line)
                    continue;
                int start = vertices.NumberOf(line.At(run.Start)), end = vertices.NumberOf(line.At(run.End));
                if (start == end)
                    continue;
                sheet.Border.Add(run.IsForward ? (start, end) : (end, start));
                sheets[run.Other].Border.Add(run.IsForward ? (end, start) : (start, end));
            }
            sheet.Runs = [];
        }
        return vertices.Points;
    }

    /// <summary>A stretch of the line where a sheet meets a later one.</summary>
    /// <param name="IsForward">Whether the earlier sheet's border runs from the start to the end.</param>
    private readonly record struct Run(int Other, bool IsForward, double Start, double End) : IComparable<Run>
    {
        public int CompareTo(Run other) => Other != other.Other ? Other.CompareTo(other.Other) : Start.CompareTo(other.Start);
    }

    /// <summary>All of the surface that lies in one plane.</summary>
    private sealed class Sheet(HalfSpace plane, int number)
    {
        public HalfSpace Plane { get; } = plane;

        public int Number => number;

        public List<Run> Runs { get; set; } = [];

        public List<(int From, int To)> Border { get; } = [];
    }
}
