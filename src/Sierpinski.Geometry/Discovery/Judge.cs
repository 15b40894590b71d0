namespace Sierpinski.Geometry;

/// <summary>
/// Plays a short chaos game into an occupancy grid, and measures its <see cref="Traits"/>. What a seed of
/// <see cref="RandomFractal"/> means hangs on these verdicts, so the judge shares nothing with the other analysis.
/// </summary>
internal sealed class Judge
{
    private const int BurnIn = 200;
    private const int PickSlots = 4096;
    private const int Coarsening = 4;
    private const double MaxCoordinate = 1e12;

    // A cell holds the number of its one copy, counted from 1, or one of these.
    private const short Vacant = 0;
    private const short Shared = -1;

    private readonly bool is3D;
    private readonly int side;
    private readonly Vec3[] points;
    private readonly short[] copies;
    private readonly short[] cells;
    private readonly bool[] coarseCells;
    private readonly int[] neighbours;
    private readonly List<int> occupied = [];

    public Judge(bool is3D)
    {
        this.is3D = is3D;
        side = is3D ? 48 : 160;
        points = new Vec3[is3D ? 120_000 : 50_000];
        copies = new short[points.Length];
        cells = new short[Stride * Stride * (is3D ? Stride : 1)];
        coarseCells = new bool[cells.Length];
        int[] steps = [-1, 0, 1];
        neighbours = [.. from z in is3D ? steps : [0] from y in steps from x in steps select (z * Stride + y) * Stride + x];
    }

    /// <summary>The occupied cells of the last fractal measured, at a coarse resolution.</summary>
    public HashSet<int> Silhouette() => [.. Enumerable.Range(0, coarseCells.Length).Where(cell => coarseCells[cell])];

    /// <summary>A ball around the points of the last fractal measured, with its centre on the Y axis.</summary>
    public Ball BallOnAxis()
    {
        var center = new Vec3(0, (points.Min(point => point.Y) + points.Max(point => point.Y)) / 2, 0);
        return new(center, points.Max(point => (point - center).Length));
    }

    /// <summary>A vacant border spares the neighbours a test of their bounds.</summary>
    private int Stride => side + 2;

    /// <param name="rule">Picks the maps in place of the weights, where a rule forbids some picks.</param>
    public Traits Measure(Affine[] maps, double[] weights, RuleChain? rule = null)
    {
        if (Play(maps, weights, rule) is not var (min, max))
            return new() { Is3D = is3D };
        int coarseCount = Plot(min, max);
        double count = occupied.Count;
        double interior = occupied.Count(IsInterior) / count;
        double overlap = occupied.Count(cell => cells[cell] == Shared) / count;
        double coverage = count / (side * side * (is3D ? side : 1));
        return new(is3D, Roundness((min + max) / 2), coverage, count / coarseCount, interior, overlap, TakeLargestPiece() / count);
    }

    private static short[] PickTable(double[] weights)
    {
        var table = new short[PickSlots];
        double total = Portable.Sum(weights), reached = weights[0];
        short map = 0;
        for (int slot = 0; slot < PickSlots; slot++)
        {
            while (reached < total * (slot + 0.5) / PickSlots)
                reached += weights[++map];
            table[slot] = map;
        }
        return table;
    }

    /// <returns>The points' bounding box, or null where they fly off or all fall on one spot.</returns>
    private (Vec3 Min, Vec3 Max)? Play(Affine[] maps, double[] weights, RuleChain? rule)
    {
        short[] table = PickTable(weights);
        var random = new SplitMix(0);
        int state = rule?.StartState(0.5) ?? 0;
        Vec3 point = default;
        for (int i = -BurnIn; i < points.Length; i++)
        {
            double uniform = random.NextDouble();
            int map = rule?.Picks.Pick(state, uniform) ?? table[(int)(uniform * PickSlots)];
            state = rule?.Picks.Next(state, map) ?? 0;
            point = maps[map].Apply(point);
            if (i < 0)
                continue;
            points[i] = point;
            copies[i] = (short)(map + 1);
        }

        Vec3 min = point, max = point;
        foreach (var each in points)
        {
            min = Vec3.Min(min, each);
            max = Vec3.Max(max, each);
        }
        return (max - min).Length is > 1 / MaxCoordinate and < MaxCoordinate ? (min, max) : null;
    }

    /// <returns>How many cells are occupied at the coarse resolution.</returns>
    private int Plot(Vec3 min, Vec3 max)
    {
        Array.Clear(cells);
        Array.Clear(coarseCells);
        occupied.Clear();
        var size = max - min;
        double scale = (side - 1e-6) / Math.Max(Math.Max(size.X, size.Y), size.Z);
        int coarseCount = 0;
        for (int i = 0; i < points.Length; i++)
        {
            var at = (points[i] - min) * scale;
            int x = (int)at.X, y = (int)at.Y, z = (int)at.Z;
            int cell = ((is3D ? z + 1 : 0) * Stride + y + 1) * Stride + x + 1;
            if (cells[cell] != Vacant)
            {
                cells[cell] = cells[cell] == copies[i] ? copies[i] : Shared;
                continue;
            }
            cells[cell] = copies[i];
            occupied.Add(cell);
            int coarse = (z / Coarsening * Stride + y / Coarsening) * Stride + x / Coarsening;
            coarseCount += coarseCells[coarse] ? 0 : 1;
            coarseCells[coarse] = true;
        }
        return coarseCount;
    }

    private bool IsInterior(int cell)
    {
        foreach (int step in neighbours)
        {
            if (cells[cell + step] == Vacant)
                return false;
        }
        return true;
    }

    /// <summary>Flood fills each piece away, which leaves the grid vacant.</summary>
    private int TakeLargestPiece()
    {
        int largest = 0;
        var open = new Stack<int>();
        foreach (int start in occupied)
        {
            if (cells[start] == Vacant)
                continue;
            cells[start] = Vacant;
            open.Push(start);
            for (int size = 1; open.TryPop(out int cell); size++)
            {
                largest = Math.Max(largest, size);
                foreach (int step in neighbours)
                {
                    if (cells[cell + step] == Vacant)
                        continue;
                    cells[cell + step] = Vacant;
                    open.Push(cell + step);
                }
            }
        }
        return largest;
    }

    /// <summary>The determinant of the points' covariance, over the most that it could be with the same trace.</summary>
    private double Roundness(Vec3 middle)
    {
        Vec3 sum = default, x = default, y = default, z = default;
        foreach (var point in points)
        {
            var offset = point - middle;
            sum += offset;
            x += offset * offset.X;
            y += offset * offset.Y;
            z += offset * offset.Z;
        }
        var mean = sum / points.Length;
        x -= sum * mean.X;
        y -= sum * mean.Y;
        z -= sum * mean.Z;
        double spread = (x.X + y.Y + z.Z) / (is3D ? 3 : 2);
        return is3D ? x.Cross(y).Dot(z) / (spread * spread * spread) : x.Cross(y).Z / (spread * spread);
    }
}
