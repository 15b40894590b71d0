using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>Maps and their rule, as the generators take them. Keep one per fractal: the generators' tables hang on it.</summary>
/// <param name="start">Where chaos games begin.</param>
/// <param name="settleSteps">How many first points of each game are dropped.</param>
public sealed class MapSystem(IReadOnlyList<Affine> maps, bool is3D, RuleChain chain, Vec3 start, int settleSteps)
{
    private PickTable? picks;
    private MapColumns? columns;
    private TailTable? tails;

    public MapSystem(Fractal fractal) : this(fractal.Maps, fractal.Is3D, fractal.Chain, fractal.Reach.Center, fractal.SettleSteps)
    {
    }

    public int FloatsPerCell => Is3D ? 12 : 6;

    internal IReadOnlyList<Affine> Maps => maps;

    internal bool Is3D => is3D;

    internal int Axes => Is3D ? 3 : 2;

    internal RuleChain Chain => chain;

    internal Float3 Start => Float3.From(is3D ? start : start with { Z = 0 });

    internal int SettleSteps => settleSteps;

    internal AddressTree Tree { get; } = new(maps, chain.Addresses);

    internal PickTable Picks => picks ?? Keep(ref picks, new(chain));

    internal MapColumns Columns => columns ?? Keep(ref columns, new(this));

    internal TailTable Tails => tails ?? Keep(ref tails, new(this));

    /// <summary>How many cells lie <paramref name="levels"/> below one in this state, up to 2^50.</summary>
    public long CellsBelow(int state, int levels) => Tree.CellsBelow(levels)[state];

    /// <summary>A cell's columns in the order of the output. The origin is number <see cref="Axes"/>.</summary>
    internal Vec3 Column(in Affine cell, int column) => column == Axes ? cell.Origin : column == 0 ? cell.X : column == 1 ? cell.Y : cell.Z;

    /// <summary>Where threads race to make a table, all get the first one, so that no pointer into it outlives it.</summary>
    internal static T Keep<T>(ref T? slot, T made) where T : class => Interlocked.CompareExchange(ref slot, made, null) ?? made;
}
