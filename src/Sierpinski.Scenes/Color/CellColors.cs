using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>What the numbers that are handed down to a cell mean. All but an address in red, green and blue need a <see cref="ColorRamp"/>.</summary>
internal enum ColorCode { None, Address, AddressOnRamp, Position, Branch, Pen, Part, Level }

/// <summary>
/// What a stretch of a cell's address does to its colour code. These compose as the cells' maps do, so a patch can be
/// coloured once and then drawn under any root.
/// </summary>
/// <param name="Offset">What it adds.</param>
/// <param name="Scale">Multiplies what later stretches add.</param>
/// <param name="Keep">Multiplies what earlier stretches added: 0 where it sets the code outright.</param>
internal readonly record struct ColorMap(Vector3 Offset, float Scale, float Keep = 1)
{
    public static ColorMap Identity => new(default, 1);

    public ColorMap Then(in ColorMap next) => new(next.Keep * Offset + Scale * next.Offset, Scale * next.Scale, Keep * next.Keep);
}

/// <summary>Gives each edge of a graph its <see cref="ColorMap"/>. Every colouring of cells and points is one of these.</summary>
internal sealed class CellColors(CellGraph graph, ColorCode code)
{
    private const int FirstPen = 15;
    private const double MinStemRatio = 0.82, SpanBesideStem = 0.3;

    private readonly ColorMap[]?[] ofNode = new ColorMap[code == ColorCode.None ? 0 : graph.Nodes.Length][];
    private readonly ColorMap[] rampSteps = code == ColorCode.AddressOnRamp ? StepsOnRamp(graph) : [];
    private (CellColors First, CellColors Last)? ends;

    public ColorCode Code => code;

    /// <summary>Stands for the levels below a cell that is not split: on a ramp, it takes the middle of what they would span.</summary>
    public ColorMap Remainder => code is ColorCode.AddressOnRamp or ColorCode.Position ? new(new(0.5f, 0, 0), 1) : ColorMap.Identity;

    public bool IsAddress => code is ColorCode.Address or ColorCode.AddressOnRamp;

    public static ColorCode CodeOf(SceneSettings scene) => PaneLook.ColorShown(scene) switch
    {
        ColorMode.Address => scene.Look == Look.Classic ? ColorCode.Address : ColorCode.AddressOnRamp,
        ColorMode.Position => ColorCode.Position,
        ColorMode.Branch => ColorCode.Branch,
        ColorMode.Pen => ColorCode.Pen,
        ColorMode.Part => ColorCode.Part,
        _ => ColorCode.None,
    };

    /// <summary>What the map with this number adds to an address: half of its own colour, or a step toward its place on the ramp.</summary>
    public ColorMap OfLabel(int label)
    {
        if (graph.Lineage is { } lineage)
            return InMorph(lineage, label);
        if (code == ColorCode.Address)
            return new(AddressColors.OfMap(label).ToSingle() / 2, 0.5f);
        return label < rampSteps.Length ? rampSteps[label] : Toward(0.5, 0.5);
    }

    public ColorMap OfEdge(int node, int edge) =>
        code == ColorCode.None ? ColorMap.Identity : (ofNode[node] ??= OfEdges(graph.Nodes[node].Edges))[edge];

    /// <summary>The same for a cell at a level, where an address ignores its first levels, and may be fading the next one out.</summary>
    public ColorMap OfEdge(int node, int edge, int level, double ignoredLevels)
    {
        var map = OfEdge(node, edge);
        if (!IsAddress || level >= ignoredLevels)
            return map;
        float ignored = (float)Math.Min(1, ignoredLevels - level);
        return new(map.Offset * (1 - ignored), float.Lerp(map.Scale, 1, ignored));
    }

    public ColorMap Of(ExactCell cell, double ignoredLevels)
    {
        var map = ColorMap.Identity;
        if (code == ColorCode.None)
            return map;
        for (; cell.Parent is { } parent; cell = parent)
            map = OfEdge(parent.State, cell.EdgeIndex, parent.Level, ignoredLevels).Then(map);
        return OfRoot(cell.EdgeIndex).Then(map);
    }

    /// <summary>
    /// Spreads the maps over the ramp: by where they lie if they are solid or differ in nothing else, which makes a
    /// gradient, or else in order.
    /// </summary>
    private static ColorMap[] StepsOnRamp(CellGraph graph)
    {
        Edge[] edges = [.. graph.Nodes.SelectMany(node => node.Edges).DistinctBy(edge => edge.Label)];
        if (edges.Length == 0)
            return [];
        bool areShifts = Array.TrueForAll(edges, edge => edge.Map.ToSingle().IsShiftOf(edges[0].Map.ToSingle()));
        bool isSolid = Array.TrueForAll(edges, edge => edge.Map.Determinant != 0);
        double Key(Edge edge) => areShifts || isSolid ? edge.Map.Origin.Dot(ColorScheme.Diagonal) : edge.Label;
        double min = edges.Min(Key), range = edges.Max(Key) - min;

        // A frond or a spiral is mostly one map, over and over. That map leads slowly to the ramp's far end,
        // so that colour runs all along the stem, and the others keep to the near end.
        Edge[] slow = Array.FindAll(edges, edge => edge.Map.Stretch is > MinStemRatio and < 1);
        int stem = slow.Length == 1 ? slow[0].Label : -1;
        double span = stem < 0 ? 1 : SpanBesideStem;

        var steps = new ColorMap[edges.Max(edge => edge.Label) + 1];
        Array.Fill(steps, Toward(0.5, 0.5));
        foreach (var edge in edges)
        {
            double place = range > 0 ? (Key(edge) - min) / range : 0.5;
            steps[edge.Label] = edge.Label == stem ? Toward(1, edge.Map.Stretch) : Toward(span * place, 0.5);
        }
        return steps;
    }

    /// <summary>A copy's colour runs from that of the map it was to that of the map it will be.</summary>
    private ColorMap InMorph(MorphLineage lineage, int label)
    {
        var (first, last) = ends ??= (new(lineage.First, code), new(lineage.Last, code));
        var (from, to) = lineage.Maps[label];
        var start = from is null ? last.OfLabel(to!.Value) : first.OfLabel(from.Value);
        var end = to is null ? start : last.OfLabel(to.Value);
        float share = (float)lineage.Share;
        return new(Vector3.Lerp(start.Offset, end.Offset, share), float.Lerp(start.Scale, end.Scale, share));
    }

    private static ColorMap Toward(double place, double ratio) => new(new((float)(place * (1 - ratio)), 0, 0), (float)ratio);

    private ColorMap OfRoot(int root)
    {
        if (IsAddress || code == ColorCode.Level)
            return ColorMap.Identity;
        double before = 0;
        for (int i = 0; i < root; i++)
            before += graph.Roots[i].Weight;
        return Adding(code == ColorCode.Pen ? FirstPen : 0).Then(Of(graph.Roots[root], before));
    }

    private ColorMap[] OfEdges(Edge[] edges)
    {
        var maps = new ColorMap[edges.Length];
        double before = 0;
        for (int i = 0; i < edges.Length; i++)
        {
            maps[i] = Of(edges[i], before);
            before += edges[i].Weight;
        }
        return maps;
    }

    /// <param name="before">The summed weight of the edges before this one.</param>
    private ColorMap Of(Edge edge, double before) => code switch
    {
        ColorCode.Position => Adding(before) with { Scale = (float)edge.Weight },
        ColorCode.Branch => Adding(edge.Branches),
        ColorCode.Pen => Adding(edge.Pen) with { Keep = edge.SetsPen ? 0 : 1 },
        ColorCode.Part => Adding(graph.Nodes[edge.Target].Kind) with { Keep = 0 },
        ColorCode.Level => Adding(graph.Nodes[edge.Target].IsLeaf ? 0 : 1),
        _ => OfLabel(edge.Label),
    };

    private static ColorMap Adding(double value) => new(new((float)value, 0, 0), 1);
}
