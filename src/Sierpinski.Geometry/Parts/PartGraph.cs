namespace Sierpinski.Geometry;

/// <summary>A map of a graph-directed system, with its parts numbered.</summary>
/// <param name="Row">Its place in the table of maps.</param>
/// <param name="Chance">Its share of its owner's weight.</param>
internal readonly record struct PartMap(int Row, int Owner, int Held, Affine Map, double Chance);

/// <summary>Which part holds which. Part 0 is the one that is drawn, and parts that it never leads to are left out.</summary>
internal sealed class PartGraph
{
    public const int MaxParts = 64;

    private const double MaxContractionRatio = 0.995;
    private const double SinglePrecision = 1.0 / (1 << 24);

    /// <summary>Stands in for the logarithm of a map that shrinks everything to a point.</summary>
    private const double MinLogStretch = -50;

    private readonly List<string> names = [];

    /// <exception cref="InputException">A part is empty, there are too many, or a cycle of maps does not shrink.</exception>
    public PartGraph(ValueList<WeightedMap> rows)
    {
        // A row with no link is a copy of the drawn part within itself, as in a plain system.
        string first = rows.Select(row => row.Link).OfType<PartLink>().First().Owner;
        var rowsOf = rows.Index().Where(row => row.Item.Weight > 0).ToLookup(row => row.Item.Link?.Owner ?? first);
        names.Add(first);
        List<PartMap[]> mapsOf = [];
        while (mapsOf.Count < names.Count)
        {
            int owner = mapsOf.Count;
            var own = rowsOf[names[owner]];
            double total = own.Sum(row => row.Item.Weight);
            if (total == 0)
                throw new InputException(
                    $"part {names[owner]} holds nothing. Give it a row that begins \"{names[owner]} has\", with a weight above 0.");
            mapsOf.Add([.. own.Select(row =>
                new PartMap(row.Index, owner, NumberOf(row.Item.Link?.Held ?? first), row.Item.Map.ToAffine(), row.Item.Weight / total))]);
        }
        MapsOf = mapsOf;
        Maps = [.. mapsOf.SelectMany(maps => maps)];

        ContractionRatio = SlowestCycle();
        if (ContractionRatio > MaxContractionRatio)
            throw new InputException("the maps do not converge: on every way from a part back to itself, they must shrink by at least 0.5% a step.");
    }

    public IReadOnlyList<string> Names => names;

    public int Count => names.Count;

    /// <summary>The maps that have weight.</summary>
    public PartMap[] Maps { get; }

    public IReadOnlyList<PartMap[]> MapsOf { get; }

    /// <summary>How much the largest cells shrink from level to level, in the long run.</summary>
    public double ContractionRatio { get; }

    /// <summary>After how many levels every cell is a point in single precision.</summary>
    public int BurnInSteps()
    {
        double[] logSizes = new double[Count];
        int steps = 0;
        for (; steps < 2 || logSizes.Max() > Math.Log(SinglePrecision); steps++)
            logSizes = OneLevelDeeper(logSizes);
        return steps;
    }

    /// <summary>For each part, a point that lies on it: the one that its first maps lead to.</summary>
    public Vec3[] PointOnEach()
    {
        var points = new Vec3[Count];
        for (int steps = 3 * BurnInSteps(); steps > 0; steps--)
            points = [.. MapsOf.Select(maps => maps[0].Map.Apply(points[maps[0].Held]))];
        return points;
    }

    /// <summary>The parts that a part leads to in any number of steps, itself included.</summary>
    public HashSet<int> ReachableFrom(int part)
    {
        HashSet<int> reached = [part];
        for (var pending = new Stack<int>([part]); pending.TryPop(out int next);)
        {
            foreach (var map in MapsOf[next].Where(map => reached.Add(map.Held)))
                pending.Push(map.Held);
        }
        return reached;
    }

    private int NumberOf(string name)
    {
        if (!names.Contains(name))
            names.Add(name);
        return names.Count <= MaxParts ? names.IndexOf(name) : throw new InputException($"a fractal may have at most {MaxParts} parts.");
    }

    private double[] OneLevelDeeper(double[] logSizes) =>
        [.. MapsOf.Select(maps => maps.Max(map => Math.Max(Math.Log(map.Map.Stretch), MinLogStretch) + logSizes[map.Held]))];

    /// <summary>The largest geometric mean of the stretches around a cycle, by Karp's theorem (1978).</summary>
    private double SlowestCycle()
    {
        List<double[]> longest = [new double[Count]];
        while (longest.Count <= Count)
            longest.Add(OneLevelDeeper(longest[^1]));
        double Mean(int part) => Enumerable.Range(0, Count).Min(steps => (longest[Count][part] - longest[steps][part]) / (Count - steps));
        return Math.Exp(Enumerable.Range(0, Count).Max(Mean));
    }
}
