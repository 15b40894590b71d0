using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>
/// The surface of a union of convex blocks. It gathers the blocks' edges by plane, joins those that continue each other,
/// and triangulates each plane as a whole. So a flat face is one polygon, however many cells it runs across.
/// </summary>
internal sealed class UnionSurface
{
    private readonly Aabb box;
    private readonly double tolerance;
    private readonly double reach;
    private readonly Welder planeNumbers;
    private readonly List<Sheet> sheets = [];
    private int[] numbers = [];

    private UnionSurface(Neighbourhoods around)
    {
        box = Aabb.Around(around.Boxes);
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
        var vertices = surface.Weld(work.Part(0.5, 0.6));

        var facets = new Facet[]?[sheets.Count];
        work.Part(0.6, 1).For(sheets.Count, sheet => facets[sheet] = sheets[sheet].Triangulate(vertices));
        if (Array.Exists(facets, face => face is null))
            return null;
        var mesh = new IndexedMesh(vertices, new(facets.Sum(face => face!.Length)));
        foreach (var face in facets)
            mesh.Facets.AddRange(face!);
        return mesh.IsManifold() ? mesh : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(UnionEdges edges, Vec3 centre)
    {
        if (numbers.Length < edges.Planes.Count)
            numbers = new int[edges.Planes.Count];
        for (int i = 0; i < edges.Planes.Count; i++)
        {
            // The reach exceeds every offset, so this one vector tells both the normal and the offset.
            var plane = edges.Planes[i].Moved(centre);
            numbers[i] = planeNumbers.NumberOf(plane.Normal * (reach + plane.Offset));
            if (numbers[i] == sheets.Count)
                sheets.Add(new(plane, sheets.Count));
        }
        foreach (ref readonly var edge in CollectionsMarshal.AsSpan(edges.Edges))
        {
            int p = numbers[edge.P], q = numbers[edge.Q];
            double shift = edge.Along.Dot(centre), start = edge.Start + shift, end = edge.End + shift;
            // A run is measured along the earlier sheet's normal crossed with the later one's.
            if (q < p)
                (start, end) = (-start, -end);
            sheets[Math.Min(p, q)].Runs.Add(new(Math.Max(p, q), IsForward: start < end == p < q, Math.Min(start, end), Math.Max(start, end)));
        }
    }

    /// <summary>Runs that overlap become one. Where two only meet, the corner of a hole may touch them, so that vertex stays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void JoinRuns(Sheet sheet)
    {
        var runs = CollectionsMarshal.AsSpan(sheet.Runs);
        int kept = 0;
        foreach (var run in ByLineAndStart(runs))
        {
            var last = runs[Math.Max(kept - 1, 0)];
            if (kept > 0 && last.Other == run.Other && last.IsForward == run.IsForward && run.Start < last.End - tolerance)
                runs[kept - 1] = last with { End = Math.Max(last.End, run.End) };
            else
                runs[kept++] = run;
        }
        sheet.Runs.RemoveRange(kept, runs.Length - kept);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Run[] ByLineAndStart(ReadOnlySpan<Run> runs)
    {
        ulong[] keys = new ulong[runs.Length];
        int[] order = new int[runs.Length];
        // In whole tolerances, the keys have fewer bytes to sort.
        for (int i = 0; i < runs.Length; i++)
            (keys[i], order[i]) = ((ulong)(long)((runs[i].Start + reach) / tolerance), i);
        RadixSort.Sort(keys, order);
        for (int i = 0; i < runs.Length; i++)
            keys[i] = (ulong)runs[order[i]].Other;
        RadixSort.Sort(keys, order);

        var sorted = new Run[runs.Length];
        for (int i = 0; i < runs.Length; i++)
            sorted[i] = runs[order[i]];
        return sorted;
    }

    /// <summary>Numbers the runs' ends, and hands each run to both of its sheets.</summary>
    private List<Vec3> Weld(Work work)
    {
        int[] firstEnd = new int[sheets.Count + 1];
        for (int sheet = 0; sheet < sheets.Count; sheet++)
            firstEnd[sheet + 1] = firstEnd[sheet] + 2 * sheets[sheet].Runs.Count;
        var ends = GC.AllocateUninitializedArray<Vec3>(firstEnd[^1]);
        work.Part(0, 0.3).For(sheets.Count, sheet => FindEnds(sheets[sheet], ends.AsSpan(firstEnd[sheet])));

        var (vertices, vertexOfEnd) = SlabWelder.Weld(ends, box, 2 * tolerance, work.Part(0.3, 1));
        foreach (var sheet in sheets)
            AddBorders(sheet, vertexOfEnd.AsSpan(firstEnd[sheet.Number]));
        return vertices;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindEnds(Sheet sheet, Span<Vec3> ends)
    {
        var runs = CollectionsMarshal.AsSpan(sheet.Runs);
        LineSpan line = default;
        for (int i = 0; i < runs.Length; i++)
        {
            if (i == 0 || runs[i].Other != runs[i - 1].Other)
                line = LineSpan.Meeting(sheet.Plane, sheets[runs[i].Other].Plane) ?? default;
            ends[2 * i] = line.At(runs[i].Start);
            ends[2 * i + 1] = line.At(runs[i].End);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBorders(Sheet sheet, ReadOnlySpan<int> ends)
    {
        var runs = CollectionsMarshal.AsSpan(sheet.Runs);
        for (int i = 0; i < runs.Length; i++)
        {
            var (start, end) = runs[i].IsForward ? (ends[2 * i], ends[2 * i + 1]) : (ends[2 * i + 1], ends[2 * i]);
            if (start == end)
                continue;
            sheet.Border.Add((start, end));
            sheets[runs[i].Other].Border.Add((end, start));
        }
        sheet.Runs = [];
    }

    /// <summary>A stretch of the line where a sheet meets a later one.</summary>
    /// <param name="IsForward">Whether the earlier sheet's border runs from the start to the end.</param>
    private readonly record struct Run(int Other, bool IsForward, double Start, double End);

    /// <summary>All of the surface that lies in one plane.</summary>
    private sealed class Sheet(HalfSpace plane, int number)
    {
        public HalfSpace Plane { get; } = plane;

        public int Number => number;

        public List<Run> Runs { get; set; } = [];

        public List<(int From, int To)> Border { get; } = [];

        public Facet[]? Triangulate(List<Vec3> vertices) =>
            FlatFace.Triangulate(Plane, CollectionsMarshal.AsSpan(Border), CollectionsMarshal.AsSpan(vertices));
    }
}
