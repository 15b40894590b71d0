using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sierpinski.Geometry;

public readonly record struct WeightedMap(ExactAffine Map, double Weight);

/// <summary>An iterated function system: maps with weights, a rule and a base shape. Build one from a <see cref="Definition"/>.</summary>
public sealed class Fractal
{
    public const int MostMaps = 1024;

    /// <summary>Larger coefficients would leave the single-precision generators nothing to work with.</summary>
    private const double LargestNumber = 1e9;

    private readonly bool copiesAreApart;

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
        Chain = new RuleChain(Rule, [.. rows.Select(row => row.Weight)]);
        LiveMaps = [.. Maps.Where((_, i) => rows[i].Weight > 0)];
        Shrink = (LiveMaps.Min(map => map.Stretch), LiveMaps.Max(map => map.Stretch));
        (this.baseShape, this.copiesAreApart) = (baseShape, copiesAreApart);
        if (!Convergence.IsCertain(this))
            settleSteps = Convergence.StepsToSettle(this);
    }

    public string Name { get; }

    public bool Is3D { get; }

    /// <summary>The maps and weights as defined, to full precision.</summary>
    public ValueList<WeightedMap> Rows { get; }

    public IReadOnlyList<Affine> Maps { get; }

    public Rule Rule { get; }

    public RuleChain Chain { get; }

    /// <summary>The picture at depth 0.</summary>
    public Shape Base => baseShape ?? Interlocked.CompareExchange(ref baseShape, Outline.ShapeOf(this), null) ?? baseShape;

    /// <summary>The root cells. Mostly the identity alone; the snowflake is one curve placed three times.</summary>
    public IReadOnlyList<Affine> Placements { get; }

    /// <summary>Holds a root cell's content at every depth, before its placement.</summary>
    public Ball Reach => Extent.Reach;

    /// <summary>Holds the whole picture at every depth; where maps that stretch fling points ever further, nearly all of it.</summary>
    public Bounds Bounds => Extent.Bounds;

    /// <summary>The point that a camera frames the whole fractal around.</summary>
    public ExactPoint Middle => Extent.Middle;

    /// <summary>The sizes of the smallest and the largest copy, the whole being 1.</summary>
    public (double Least, double Most) Shrink { get; }

    /// <summary>How many jumps take a chaos game from anywhere in <see cref="Reach"/> onto the fractal, in single precision.</summary>
    public int SettleSteps => settleSteps > 0 ? settleSteps : settleSteps = Convergence.StepsToSettle(this);

    public Dimension Dimension => (dimension ??= new(Dimension.Of(this, copiesAreApart))).Value;

    /// <summary>The cells, as every descent sees them.</summary>
    internal CellGraph Graph => graph ?? Interlocked.CompareExchange(ref graph, CellGraph.Of(this), null) ?? graph;

    internal ExactAffine[] ExactPlacements { get; }

    /// <summary>The maps that have any weight.</summary>
    internal Affine[] LiveMaps { get; }

    private Extent Extent => extent ??= Outline.ExtentOf(this);

    /// <summary>The seed of the game that is played in one of the <see cref="Placements"/>. Pictures and files agree on it.</summary>
    public ulong SeedOf(int placement, ulong seed) => Placements.Count == 1 ? seed : SplitMix.Hash(seed, (ulong)placement);

    public BigInteger CellCount(int depth) => CellSums.Count(this, depth);

    /// <summary>The summed length, area or volume of the cells, as <see cref="Shape.Measure"/> has it. Null where there is no closed form.</summary>
    public double? Measure(int depth) => CellSums.Measure(this, depth);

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
