using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>
/// Maps and their rule, as the generators take them. Keep one per fractal: the generators' tables hang on it.
/// </summary>
public sealed class MapSystem
{
    private readonly RuleChain? chain;
    private AliasTable? picks;
    private MapColumns? columns;
    private TailTable? tails;

    /// <param name="start">Where chaos games begin.</param>
    /// <param name="settleSteps">The burn-in: how many first points of each game are dropped.</param>
    public MapSystem(IReadOnlyList<Affine> maps, bool is3D, RuleChain chain, Vec3 start, int settleSteps)
    {
        this.chain = chain;
        Maps = maps;
        Is3D = is3D;
        Start = Float3.From(is3D ? start : start with { Z = 0 });
        BurnIn = settleSteps;
        Tree = AddressTree.Of([.. maps], chain.Addresses);
    }

    public MapSystem(
        Fractal fractal) : this(fractal.Maps, fractal.Is3D, fractal.Chain, fractal.Reach.Center, fractal.SettleSteps)
    {
    }

    /// <summary>
    /// A graph, for subdivision alone. A state is a node's number, children come in the order of <see cref="Node.Edges"/>,
    /// and a node with no edges is its own only child.
    /// </summary>
    internal MapSystem(CellGraph graph)
    {
        Maps = [];
        Is3D = graph.Is3D;
        Tree = AddressTree.Of(graph);
    }

    public int FloatsPerCell => Is3D ? 12 : 6;

    internal IReadOnlyList<Affine> Maps { get; }

    internal bool Is3D { get; }

    internal int Axes => Is3D ? 3 : 2;

    internal bool HasChaosGame => chain is not null;

    internal RuleChain Chain => chain ?? throw new InvalidOperationException("A graph has no rule chain.");

    internal Float3 Start { get; }

    internal int BurnIn { get; }

    internal AddressTree Tree { get; }

    internal AliasTable Picks => picks ?? Keep(ref picks, new(Chain));

    internal MapColumns Columns => columns ?? Keep(ref columns, new(this));

    internal TailTable Tails => tails ?? Keep(ref tails, new(this));

    /// <summary>How many cells lie <paramref name="levels"/> below one in this state, up to 2^50.</summary>
    public long CellsBelow(int state, int levels)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(levels);
        return Tree.CellsBelow(state, levels);
    }

    /// <summary>A cell's columns in the order of the output. The origin is number <see cref="Axes"/>.</summary>
    internal Vec3 Column(in Affine cell, int column) => column switch
    {
        0 => cell.X,
        1 => cell.Y,
        2 when Is3D => cell.Z,
        _ => cell.Origin,
    };

    /// <summary>Where threads race to make a table, all get the first one, so that no pointer into it outlives it.</summary>
    internal static T Keep<T>(ref T? slot, T made) where T : class => Interlocked.CompareExchange(ref slot, made, null) ?? made;
}
