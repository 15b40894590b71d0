namespace Sierpinski.Geometry;

/// <summary>Visits the cells of one depth in address order, in double precision, holding only the path to the current one.</summary>
/// <param name="outermost">Applied to every cell last.</param>
/// <param name="maps">Stand-ins for the fractal's own maps.</param>
public sealed class CellWalk(Fractal fractal, int depth, Affine outermost, Affine[]? maps = null)
{
    private readonly Affine[] maps = maps ?? [.. fractal.Maps];
    private readonly StateMachine rule = fractal.Chain.Addresses;
    private readonly Affine[] path = new Affine[depth + 1];
    private readonly int[] states = new int[depth + 1];
    private readonly int[] address = new int[depth + 1];
    private int level = -1;
    private int placement;

    public ref readonly Affine Map => ref path[depth];

    internal ReadOnlySpan<int> Address => address.AsSpan(0, depth);

    public bool MoveNext()
    {
        level = Math.Min(level, depth - 1);
        while (level < depth)
        {
            if (level < 0)
            {
                if (placement == fractal.Placements.Count)
                    return false;
                Descend(outermost * fractal.Placements[placement++], RuleChain.WholeFractal);
            }
            else if (++address[level] == maps.Length)
            {
                level--;
            }
            else if (rule.Next(states[level], address[level]) is >= 0 and var state)
            {
                Descend(path[level] * maps[address[level]], state);
            }
        }
        return true;
    }

    private void Descend(in Affine map, int state)
    {
        level++;
        (path[level], states[level], address[level]) = (map, state, -1);
    }
}
