namespace Sierpinski.Geometry;

/// <summary>A cell known by its address. Its map to full precision is worked out when first needed, and kept.</summary>
public sealed class ExactCell
{
    private readonly Fractal fractal;
    private ExactAffine? map;

    internal ExactCell(Fractal fractal, int placement)
    {
        (this.fractal, map, Hash) = (fractal, fractal.ExactPlacements[placement], (ulong)placement);
    }

    private ExactCell(ExactCell parent, int lastMap, int state)
    {
        (fractal, Parent, LastMap, State) = (parent.fractal, parent, lastMap, state);
        Level = parent.Level + 1;
        Hash = SplitMix.Hash(parent.Hash, (ulong)lastMap);
        LogWeight = parent.LogWeight + Math.Log(fractal.Chain.Addresses.Chance(parent.State, lastMap));
    }

    public ExactCell? Parent { get; }

    /// <summary>The innermost map of the address.</summary>
    public int LastMap { get; }

    public int Level { get; }

    /// <summary>The cell's state in <see cref="RuleChain.Addresses"/>.</summary>
    public int State { get; }

    /// <summary>Stands for the address, as a seed.</summary>
    public ulong Hash { get; }

    /// <summary>The logarithm of the cell's share of the chaos points, which itself would underflow.</summary>
    public double LogWeight { get; private set; }

    public ExactAffine Map => map ??= Parent!.Map * fractal.Rows[LastMap].Map;

    /// <summary>The power of two that magnifies the cell to about the size of the whole.</summary>
    internal int Exponent
    {
        get
        {
            // Halfway down the range of a double, the entries of no map overflow or vanish.
            var seen = Map.Seen(default, 500);
            double largest = 0;
            for (int axis = 0; axis < 3; axis++)
                largest = Math.Max(largest, Math.Max(Math.Abs(seen.X[axis]), Math.Max(Math.Abs(seen.Y[axis]), Math.Abs(seen.Z[axis]))));
            return largest == 0 ? 0 : 500 - Math.ILogB(largest);
        }
    }

    /// <summary>How the cell is turned, mirrored and squashed, leaving out its size and place.</summary>
    public Affine Direction() => Map.Seen(Map.Origin, Exponent);

    /// <summary>The child by a map, or null where the rule forbids it.</summary>
    public ExactCell? Child(int map) => fractal.Chain.Addresses.Next(State, map) is >= 0 and var state ? new(this, map, state) : null;

    /// <summary>The same cell, standing in for others that were left out.</summary>
    internal ExactCell Weighing(double logWeight)
    {
        var copy = (ExactCell)MemberwiseClone();
        copy.LogWeight = logWeight;
        return copy;
    }
}
