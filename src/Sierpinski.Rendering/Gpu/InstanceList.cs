using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

/// <summary>A root, laid out as shaders/gpu/patch.glsl reads it.</summary>
internal readonly record struct Instance(Transform Map, Vector3 ColorOffset, float ColorScale);

internal readonly record struct CardBudget(long Primitives, long Instances);

internal enum CellPrimitive { Faces, Edges, Splats }

/// <summary>One call: a part of a patch, under some consecutive instances.</summary>
/// <param name="Radii">The sizes on screen of the cells that it draws.</param>
internal readonly record struct DrawCall(PatchPart Part, CellPrimitive Primitive, bool IsFlat, Vector2 Radii, int First, int Count);

/// <summary>Gathers the instances of one view of a layer, and sorts them into few draw calls.</summary>
internal sealed class InstanceList : IInstanceSink
{
    /// <summary>Coarse leaves stay splats, which are cheaper than triangles, for as long as any driver has points so large.</summary>
    private const double MaxSplatRadius = 6;

    /// <summary>Filling this many pixels takes a card about as long as one primitive.</summary>
    private const double PixelsPerPrimitive = 256;

    /// <summary>In the plane, each instance lies this much in front of the one before, which keeps the painting order.</summary>
    private const float DepthStep = 1f / (1 << 22);

    private readonly List<(Instance Instance, int Batch)> gathered = [];
    private readonly List<Batch> batches = [];
    private readonly Dictionary<(Patch, Kinds), int> batchNumbers = [];
    private Instance[] sorted = [];
    private CellLayer layer = null!;
    private CardBudget budget;
    private double splatRadius, spent;
    private bool isDepthOnly;

    /// <summary>The kinds of cell that an instance may have.</summary>
    [Flags]
    private enum Kinds { Large = 1, Tiny = 2, Flat = 4 }

    public Frustum Frustum { get; private set; }

    /// <summary>The distance of the nearest instance.</summary>
    public double Nearest { get; private set; }

    /// <summary>No cell is smaller on screen than this.</summary>
    public double MinRadius { get; private set; }

    public ReadOnlySpan<Instance> Instances => sorted.AsSpan(0, gathered.Count);

    public List<DrawCall> Calls { get; } = [];

    /// <param name="frustum">The view's, or a part of it.</param>
    /// <param name="coarseness">How many times larger than at full detail the leaves are.</param>
    public void Clear(in CellView view, in Frustum frustum, CardBudget allowed, double coarseness)
    {
        var cells = layer = view.Layer;
        Frustum = frustum;
        budget = allowed;
        spent = 0;
        isDepthOnly = view.IsDepthOnly;
        Nearest = cells.Clipped.IsEmpty ? frustum.Far : 0;
        if (frustum.Is3D)
            splatRadius = cells.IsCrowded ? Math.Min(LevelOfDetail.MaxSolidSplatRadius * coarseness, MaxSplatRadius) : 0;
        else
            splatRadius = cells.AreHoles || cells.IsPointSet ? 0 : LevelOfDetail.MinPolygonRadius;
        MinRadius = double.PositiveInfinity;
        gathered.Clear();
        batches.Clear();
        batchNumbers.Clear();
        Calls.Clear();
    }

    /// <summary>A card's early depth test does this, helped by the order of the instances, which is nearest first.</summary>
    public bool Hides(in ScreenBounds bounds) => false;

    public long Draw(Patch patch, in Cell<ColorMap> root, in ScreenBounds bounds)
    {
        var (minScale, maxScale) = PixelsPerUnit(root, bounds);
        bool mayBeFlat = Frustum.Is3D || layer.Patches.HasFlatMaps;
        var kinds = mayBeFlat && PatchLibrary.IsFlat(root.Map, Frustum.Is3D) ? Kinds.Flat : 0;
        double cost = 0;
        foreach (var part in patch.Parts)
        {
            if (part.MaxRadius * maxScale >= splatRadius)
            {
                kinds |= Kinds.Large;
                int primitives = PrimitiveOf(part, kinds) == CellPrimitive.Faces ? part.Mesh.TriangleCount : 2 * part.Mesh.Edges.Length;
                double pixels = Math.Min(part.Area * maxScale * maxScale, (double)part.Cells.Length * Frustum.Width * Frustum.Height);
                cost += (double)primitives * part.Cells.Length + pixels / PixelsPerPrimitive;
            }
            MinRadius = Math.Min(MinRadius, part.MinRadius * minScale);
            if (part.MinRadius * minScale < splatRadius)
            {
                kinds |= Kinds.Tiny;
                cost += part.Cells.Length;
            }
        }

        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(batchNumbers, (patch, kinds), out bool isKnown);
        if (!isKnown)
        {
            number = batches.Count;
            batches.Add(new() { Patch = patch, Kinds = kinds });
        }
        ref var batch = ref CollectionsMarshal.AsSpan(batches)[number];
        batch.Count++;
        batch.MaxCost = Math.Max(batch.MaxCost, cost);

        var map = root.Map.ToSingle();
        if (Frustum.Is3D)
            Nearest = Math.Min(Nearest, 1 / bounds.Nearness);
        else
            map = map with { Origin = map.Origin with { Z = -DepthStep * (gathered.Count + 1) } };
        gathered.Add((new(map, root.Data.Offset, root.Data.Scale), number));
        spent += cost;
        return spent > budget.Primitives || gathered.Count > budget.Instances ? Selection.AllOfBudget : 0;
    }

    /// <summary>Call this when all instances are in.</summary>
    public void Sort()
    {
        if (sorted.Length < gathered.Count)
            sorted = new Instance[2 * gathered.Count];
        var all = CollectionsMarshal.AsSpan(batches);
        int first = 0;
        foreach (ref var batch in all)
        {
            batch.Next = first;
            AddCalls(batch);
            first += batch.Count;
        }
        foreach (var (instance, batch) in gathered)
            sorted[all[batch].Next++] = instance;
    }

    private CellPrimitive PrimitiveOf(PatchPart part, Kinds kinds)
    {
        bool isLines = (layer.IsWireframe && !isDepthOnly) || part.Mesh.Faces.Length == 0 || IsFlat(part, kinds);
        return isLines ? CellPrimitive.Edges : CellPrimitive.Faces;
    }

    private bool IsFlat(PatchPart part, Kinds kinds) =>
        (kinds & Kinds.Flat) != 0 || (part.IsFlat && (Frustum.Is3D || layer.Patches.HasFlatMaps));

    /// <summary>The least and the most that a length in a patch can measure on screen under a root.</summary>
    private (double Min, double Max) PixelsPerUnit(in Cell<ColorMap> root, in ScreenBounds bounds)
    {
        double max = root.Map.Stretch;
        if (max == 0)
            return default;
        if (!Frustum.Is3D)
            return (Math.Abs(root.Map.X.Cross(root.Map.Y).Z) / max, max);

        var bound = layer.Patches.Graph.Nodes[root.Node].Bound;
        double furthest = max * bound.Radius - root.Map.Apply(bound.Center).Z;
        double min = Math.Abs(root.Map.Determinant) / (max * max);
        return (min * Frustum.Focal / furthest, max * Frustum.Focal * bounds.Nearness);
    }

    private void AddCalls(in Batch batch)
    {
        // Where an instance has cells of both sizes, each is drawn twice and its shader keeps one. The ranges overlap, so rounding loses none.
        bool isMixed = (batch.Kinds & Kinds.Large) != 0 && (batch.Kinds & Kinds.Tiny) != 0;
        var large = new Vector2(isMixed ? 0.9999f * (float)splatRadius : 0, float.MaxValue);
        var tiny = new Vector2(0, isMixed ? (float)splatRadius : float.MaxValue);

        int atOnce = (int)Math.Clamp(LevelOfDetail.PrimitivesPerDraw / Math.Max(1, batch.MaxCost), 1, batch.Count);
        for (int done = 0; done < batch.Count; done += atOnce)
        {
            int count = Math.Min(atOnce, batch.Count - done);
            foreach (var part in batch.Patch.Parts)
            {
                bool isFlat = IsFlat(part, batch.Kinds);
                if ((batch.Kinds & Kinds.Large) != 0 && part.Mesh.Edges.Length > 0)
                    Calls.Add(new(part, PrimitiveOf(part, batch.Kinds), isFlat, large, batch.Next + done, count));
                if ((batch.Kinds & Kinds.Tiny) != 0 && (part.Mesh.IsSolid || !Frustum.Is3D))
                    Calls.Add(new(part, CellPrimitive.Splats, isFlat, tiny, batch.Next + done, count));
            }
        }
    }

    /// <summary>The instances of one patch that look alike.</summary>
    private struct Batch
    {
        public Patch Patch;
        public Kinds Kinds;
        public int Count;
        public double MaxCost;

        /// <summary>Where its next instance goes in the sorted list.</summary>
        public int Next;
    }
}
