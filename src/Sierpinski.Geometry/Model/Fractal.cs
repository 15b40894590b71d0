using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sierpinski.Geometry;

public readonly record struct WeightedMap(ExactAffine Map, double Weight)
{
    /// <summary>Which part holds which under this map, in a graph-directed system.</summary>
    internal PartLink? Link { get; init; }
}

/// <summary>
/// An iterated function system (maps with weights, a rule and a base shape), a graph-directed system, or one order of an
/// L-system. Build one from a <see cref="Definition"/>.
/// </summary>
public sealed class Fractal
{
    public const int MostMaps = 1024;

    /// <summary>Larger coefficients would leave the single-precision generators nothing to work with.</summary>
    private const double LargestNumber = 1e9;

    private readonly bool copiesAreApart;
    private readonly RuleChain? chain;
    private readonly (double Least, double Most) shrink;

    /// <summary>Null for plain maps.</summary>
    private readonly IGraphModel? model;

    // What only drawing needs is worked out when first asked for, so that checking a whole collection is quick.
    // Threads that race here get the same answer.
    private Shape? baseShape;
    private Extent? extent;
    private CellGraph? graph;
    private StrongBox<Dimension>? dimension;
    private int settleSteps;

    /// <param name="copiesAreApart">Set where the copies are known not to overlap although their hulls do.</param>
    internal Fractal(
        string name, bool is3D, ValueList<WeightedMap> rows, Shape? baseShape = null, Rule? rule = null,
        ExactAffine[]? placements = null, bool copiesAreApart = false)
    {
        (Name, Is3D, Rows, Rule) = (name, is3D, rows, rule ?? Rule.Vanilla);
        Maps = [.. rows.Select(row => row.Map.ToAffine())];
        Validate();
        ExactPlacements = placements ?? [ExactAffine.Toward(default, 1, is3D)];
        Placements = Array.ConvertAll(ExactPlacements, placement => placement.ToAffine());
        chain = new RuleChain(Rule, [.. rows.Select(row => row.Weight)]);
        LiveMaps = [.. Maps.Where((_, i) => rows[i].Weight > 0)];
        shrink = (LiveMaps.Min(map => map.Stretch), LiveMaps.Max(map => map.Stretch));
        (this.baseShape, this.copiesAreApart) = (baseShape, copiesAreApart);
        if (!Convergence.IsCertain(this))
            settleSteps = Convergence.BurnInSteps(this);
    }

    /// <summary>A graph-directed system: some of the rows have a <see cref="WeightedMap.Link"/>.</summary>
    /// <inheritdoc cref="GraphDirectedSystem(ValueList{WeightedMap}, bool, IReadOnlyDictionary{string, PartShape}?, bool)"/>
    internal Fractal(string name, bool is3D, ValueList<WeightedMap> rows,
        IReadOnlyDictionary<string, PartShape> knownShapes, bool copiesAreApart = false)
        : this(rows, name, is3D)
    {
        Validate();
        var system = new GraphDirectedSystem(rows, is3D, knownShapes, copiesAreApart);
        model = system;
        Maps = system.PlayedMaps;
        settleSteps = system.Parts.BurnInSteps();
    }

    internal Fractal(string name, LSystemOrder order) : this([], name, is3D: false) => model = order;

    private Fractal(ValueList<WeightedMap> rows, string name, bool is3D)
    {
        (Name, Is3D, Rows, Rule) = (name, is3D, rows, Rule.Vanilla);
        Maps = [.. rows.Select(row => row.Map.ToAffine())];
        LiveMaps = [.. Maps.Where((_, i) => rows[i].Weight > 0)];
        ExactPlacements = [ExactAffine.Toward(default, 1, is3D)];
        Placements = [ExactPlacements[0].ToAffine()];
    }

    public string Name { get; }

    public bool Is3D { get; }

    /// <summary>The maps and weights as defined, to full precision.</summary>
    public ValueList<WeightedMap> Rows { get; }

    /// <summary>The maps that the chaos game plays. They are the rows', and a graph-directed system may add some; an L-system has none.</summary>
    public IReadOnlyList<Affine> Maps { get; }

    public Rule Rule { get; }

    /// <exception cref="InputException">It is an L-system.</exception>
    public RuleChain Chain => chain ?? model!.Chain;

    /// <summary>The picture at depth 0.</summary>
    public Shape Base => model?.Base ?? baseShape ?? Interlocked.CompareExchange(ref baseShape, Outline.ShapeOf(this), null) ?? baseShape;

    /// <summary>The root cells. Mostly the identity alone; the snowflake is one curve placed three times.</summary>
    public IReadOnlyList<Affine> Placements { get; }

    /// <summary>Holds a root cell's content at every depth, before its placement.</summary>
    public Ball Reach => Extent.Reach;

    /// <summary>Holds the whole picture at every depth; where maps that stretch fling points ever further, nearly all of it.</summary>
    public Bounds Bounds => Extent.Bounds;

    /// <summary>The point that a camera frames the whole fractal around.</summary>
    public ExactPoint Middle => Extent.Middle;

    /// <summary>The sizes of the smallest and the largest copy, the whole being 1.</summary>
    public (double Least, double Most) Shrink => model?.Shrink ?? shrink;

    /// <summary>How many jumps take a chaos game from anywhere in <see cref="Reach"/> onto the fractal, in single precision.</summary>
    public int SettleSteps => settleSteps > 0 ? settleSteps : settleSteps = Convergence.BurnInSteps(this);

    public Dimension Dimension => (dimension ??= new(model?.Dimension ?? Dimension.Of(this, copiesAreApart))).Value;

    /// <summary>The cells, as every descent sees them.</summary>
    internal CellGraph Graph => model?.Graph ?? graph ?? Interlocked.CompareExchange(ref graph, CellGraph.Of(this), null) ?? graph;

    /// <summary>Whether it is one set of maps, with no parts and no productions.</summary>
    internal bool IsPlain => model is null;

    /// <summary>Whether it has parts whose cells exactly fill the base shape, so that only the tiles' edges and kinds make a picture.</summary>
    internal bool IsTiling => Parts?.IsTiling ?? false;

    internal GraphDirectedSystem? Parts => model as GraphDirectedSystem;

    internal LSystemOrder? LSystem => model as LSystemOrder;

    /// <summary>The same set of points, described as suits the chaos game. Mostly that is this fractal itself.</summary>
    internal Fractal ForChaos => ChaosTwin?.Value ?? this;

    internal Lazy<Fractal>? ChaosTwin { private get; init; }

    /// <summary>Set in mid-morph.</summary>
    internal MorphLineage? Lineage { get; init; }

    internal ExactAffine[] ExactPlacements { get; }

    /// <summary>The maps that have any weight.</summary>
    internal Affine[] LiveMaps { get; }

    private Extent Extent => extent ??= model?.Extent ?? Outline.ExtentOf(this);

    /// <summary>The seed of the game that is played in one of the <see cref="Placements"/>. Pictures and files agree on it.</summary>
    public ulong SeedOf(int placement, ulong seed) => Placements.Count == 1 ? seed : SplitMix.Hash(seed, (ulong)placement);

    public BigInteger CellCount(int depth) => model?.CellCount(depth) ?? CellSums.Count(this, depth);

    /// <summary>The summed length, area or volume of the cells, as <see cref="Shape.Measure"/> has it. Null where there is no closed form.</summary>
    public double? Measure(int depth) => model is null ? CellSums.Measure(this, depth) : model.Measure(depth);

    private void Validate()
    {
        if (Rows.Count is 0 or > MostMaps)
            throw new InputException($"a fractal needs 1 to {MostMaps} maps, and this has {Rows.Count}.");
        for (int i = 0; i < Rows.Count; i++)
        {
            if (!(Maps[i].Stretch <= LargestNumber && Maps[i].Origin.Length <= LargestNumber))
                throw new InputException($"map {i + 1} holds a number too large to draw; keep them within 1e9.");
            if (Rows[i].Weight is not (>= 0 and <= LargestNumber))
                throw new InputException($"the weight of map {i + 1} must be from 0 to 1e9.");
        }
        if (Rows.Sum(row => row.Weight) == 0)
            throw new InputException("every weight is 0, so no map is ever picked.");
    }
}
