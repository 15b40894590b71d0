using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>A part of a patch that is a fixed number of levels below one cell, which is a job for the generator.</summary>
internal readonly record struct Subtree(Cell<ColorMap> Root, int Levels);

/// <summary>Fills the vertex buffers of patches. The generator makes their cells, on a graphics card or with SIMD.</summary>
internal sealed class PatchMaker(CellGraph graph, CellColors colors, IGenerator generator, bool cornersOnly)
{
    private readonly Dictionary<(Shape?, Ball), PrototypeMesh> meshes = [];
    private readonly PrototypeMesh?[] meshOfNode = new PrototypeMesh[graph.Nodes.Length];

    public MapSystem System { get; } = new(graph);

    /// <summary>Nodes that look alike, as those of a rule do, share a mesh.</summary>
    public PrototypeMesh MeshOf(int node)
    {
        if (meshOfNode[node] is { } known)
            return known;
        var (bound, shape, _) = graph.Nodes[node];
        lock (meshes)
            return meshOfNode[node] = CollectionsMarshal.GetValueRefOrAddDefault(meshes, (shape, bound), out _) ??= new(shape, bound, cornersOnly);
    }

    /// <param name="growth">Set to add one more level, which has not yet finished growing.</param>
    public PatchPart[] Make(IReadOnlyList<Subtree> subtrees, Growth? growth = null)
    {
        var sorter = new PartSorter(this, graph.Is3D, colors.Remainder);
        List<(int Node, ColorMap Color)> ends = [];
        foreach (var job in subtrees.GroupBy(subtree => subtree.Levels))
        {
            ends.Clear();
            foreach (var (root, levels) in job)
                ListEnds(root.Node, root.Data, levels, ends);

            float[] maps = Subdivide([.. job.Select(subtree => new CellRoot(subtree.Root.Map, subtree.Root.Node))], job.Key, ends.Count);
            for (int i = 0; i < ends.Count; i++)
            {
                var (node, color) = ends[i];
                if (growth is { } growing && !graph.Nodes[node].IsLeaf)
                    AddGrowing(sorter, MapAt(maps, i), node, color, growing);
                else
                    sorter.Add(MapAt(maps, i), node, color);
            }
        }
        return sorter.ToParts();
    }

    private float[] Subdivide(CellRoot[] roots, int levels, int count)
    {
        float[] maps = new float[count * System.FloatsPerCell];
        lock (generator)
            generator.Subdivide(System, roots, levels, maps);
        return maps;
    }

    private Transform MapAt(float[] maps, int index)
    {
        if (graph.Is3D)
            return MemoryMarshal.Cast<float, Transform>(maps)[index];
        var flat = MemoryMarshal.Cast<float, Matrix3x2>(maps)[index];
        return new(new(flat.X, 0), new(flat.Y, 0), default, new(flat.Z, 0));
    }

    /// <summary>The generator gives maps alone. This lists each cell's node and colour, in the same order.</summary>
    private void ListEnds(int node, in ColorMap color, int levels, List<(int, ColorMap)> ends)
    {
        var edges = graph.Nodes[node].Edges;
        if (levels == 0 || edges.Length == 0)
        {
            ends.Add((node, color));
            return;
        }
        for (int edge = 0; edge < edges.Length; edge++)
            ListEnds(edges[edge].Target, color.Then(colors.OfEdge(node, edge)), levels - 1, ends);
    }

    private void AddGrowing(PartSorter sorter, in Transform parent, int node, in ColorMap color, Growth growth)
    {
        var edges = graph.Nodes[node].Edges;
        for (int i = 0; i < edges.Length; i++)
        {
            var step = colors.OfEdge(node, i);
            if (colors.IsAddress)
                step = growth.Blend(step, colors.Code);
            var map = growth.MapOf(edges[i], graph.Nodes[node], graph.Nodes[edges[i].Target]);
            sorter.Add(parent * map.ToSingle(), edges[i].Target, color.Then(step));
        }
    }

    /// <summary>Sorts cells into the parts of a patch.</summary>
    private sealed class PartSorter(PatchMaker maker, bool is3D, ColorMap remainder)
    {
        private readonly List<(PrototypeMesh Mesh, bool IsFlat, List<PatchCell> Cells)> parts = [];
        private Transform last;
        private bool isFlat = true;

        public void Add(in Transform map, int node, in ColorMap color)
        {
            if (!map.IsShiftOf(last))
                isFlat = PatchLibrary.IsFlat((last = map).ToAffine(), is3D);

            var mesh = maker.MeshOf(node);
            int index = parts.Count - 1;
            while (index >= 0 && (parts[index].Mesh != mesh || parts[index].IsFlat != isFlat))
                index--;
            if (index < 0)
            {
                index = parts.Count;
                parts.Add((mesh, isFlat, []));
            }
            var whole = color.Then(remainder);
            parts[index].Cells.Add(new(map, whole.Offset, whole.Keep));
        }

        public PatchPart[] ToParts() => [.. parts.Select(part => new PatchPart(part.Mesh, part.IsFlat, [.. part.Cells]))];
    }
}
