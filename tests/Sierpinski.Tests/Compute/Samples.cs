using System.Collections.Concurrent;
using System.Globalization;
using Sierpinski.Compute;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Tests.Compute;

/// <summary>Systems that between them take every path through the generators, and short ways to run them.</summary>
internal static class Samples
{
    private static readonly ConcurrentDictionary<string, MapSystem> Built = new();

    public static string[] Names { get; } =
    [
        "gasket", "fern", "carpet", "tetrahedron-five", "menger",
        "5 no-duplicates", "4 no-adjacent-ex", "6 two-back", "32 two-back", "5 p,q+1,q+2",
        "1 flat", "13 flat", "40 flat", "1024 flat", "7 solid", "100 solid",
    ];

    /// <summary>Turns, shears and moves, so that a swapped coefficient shows.</summary>
    public static Affine Skew { get; } = new(new(0.9, 0.2, -0.1), new(-0.3, 1.1, 0.25), new(0.15, -0.2, 0.8), new(0.5, -0.25, 0.75));

    /// <summary>A catalogue entry, a polygon as "anchors rule", or random maps as "count flat" or "count solid".</summary>
    public static MapSystem Named(string name) => Built.GetOrAdd(name, _ => name.Split(' ') switch
    {
        ["parts"] => new(DefinitionText.Maps("A has B: .5 0 0 .5 1 0; B has A: .5 0 0 .5 -1 0; B has B: .5 0 0 .5 0 1").Build()),
        ["stretching"] => Stretching(),
        [var count, var kind and ("flat" or "solid")] => RandomMaps(Number(count), kind == "solid"),
        [var count, var rule] => new(new PolygonDefinition { Vertices = Number(count), Rule = Rule.Parse(rule) }.Build()),
        _ => new(Catalogue.Find(name).Definition.Build()),
    });

    public static float[] Cells(this IGenerator generator, MapSystem system, int levels, params CellRoot[] roots)
    {
        float[] cells = new float[roots.Sum(root => system.CellsBelow(root.State, levels)) * system.FloatsPerCell];
        generator.Subdivide(system, roots, levels, cells);
        return cells;
    }

    public static Vec3[] Points(this IGenerator generator, MapSystem system, params PointRoot[] roots)
    {
        long count = roots.Sum(root => root.Count);
        float[] x = new float[count], y = new float[count], z = new float[count];
        generator.Plot(system, roots, x, y, system.Is3D ? z : []);
        return [.. x.Select((_, i) => new Vec3(x[i], y[i], z[i]))];
    }

    public static PointRoot Whole(long count, ulong seed = 1) => new(Affine.Identity, RuleChain.WholeFractal, seed, 0, count);

    /// <summary>The state of the cell that the last allowed map leads to, taken <paramref name="levels"/> times.</summary>
    public static int StateBelow(MapSystem system, int levels) => Enumerable.Range(0, levels).Aggregate(RuleChain.WholeFractal, (state, _) =>
        Enumerable.Range(0, system.Maps.Count).Select(map => system.Chain.Addresses.Next(state, map)).Last(next => next >= 0));

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>Converges on average, though a run of the first map magnifies.</summary>
    private static MapSystem Stretching()
    {
        Affine[] maps = [new(new(1.3, 0), new(0, 1.3), default, new(0.01, 0)), new(new(0.5, 0), new(0, 0.5), default, new(0, 0.01))];
        return new(maps, is3D: false, new RuleChain(Rule.Vanilla, [1, 1]), default, settleSteps: 200);
    }

    /// <summary>Uneven weights, of which every fifth is zero.</summary>
    private static MapSystem RandomMaps(int count, bool is3D)
    {
        var random = new Random(count);
        double Signed() => 2 * random.NextDouble() - 1;
        Vec3 Column(double size) => new Vec3(Signed(), Signed(), is3D ? Signed() : 0) * size;
        Affine[] maps = [.. Enumerable.Range(0, count).Select(_ => new Affine(Column(0.25), Column(0.25), Column(is3D ? 0.25 : 0), Column(1)))];
        double[] weights = [.. maps.Select((_, i) => i % 5 == 3 ? 0 : 0.1 + random.NextDouble())];
        return new(maps, is3D, new RuleChain(Rule.Vanilla, weights), default, settleSteps: 40);
    }
}
