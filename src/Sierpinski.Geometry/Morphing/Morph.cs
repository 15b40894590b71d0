namespace Sierpinski.Geometry;

/// <summary>
/// The fractals between two others. Both are first scaled to radius 1 at the origin, so that their sizes and places
/// do not count as motion. A map with no partner grows from a point of the other fractal, which changes nothing there.
/// </summary>
internal sealed class Morph
{
    private const int SamplePoints = 512;

    private readonly End first;
    private readonly End last;
    private readonly MapPair[] pairs;
    private readonly Func<double, (Affine Map, double Weight)>[] copies;
    private readonly MapBlend[] placements;
    private readonly ShapeBlend? shape;

    /// <param name="forPoints">Whether the chaos game will draw it.</param>
    /// <exception cref="InputException">See <see cref="WhyNot"/>.</exception>
    public Morph(Definition from, Definition to, bool forPoints = false)
    {
        if (WhyNot(from.Build(), to.Build()) is { } reason)
            throw new InputException(reason);
        first = new(from);
        last = new(to);
        pairs = KeepsNumbers() ? [.. first.Maps.Select((_, i) => new MapPair(i, i))] : MapPairing.ForLeastMotion(first.Maps, last.Maps, Is3D);
        copies = [.. pairs.Select(Copy)];
        placements = PairPlacements(forPoints);
        shape = ShapeBlend.Between(first.Corners, last.Corners, Is3D);
    }

    private bool Is3D => first.Fractal.Is3D;

    /// <summary>Why there is no way from one fractal to the other, or null.</summary>
    public static string? WhyNot(Fractal from, Fractal to)
    {
        if (Array.Find([from, to], fractal => !fractal.IsPlain) is { } other)
            return $"a morph blends one table of maps into another, and {other.Name} is {(other.Graph.Height is null ? "made of several parts" : "an L-system")}.";
        if (from.Is3D != to.Is3D)
            return $"a morph stays in 2D or in 3D, and {from.Name} is {(from.Is3D ? "3D" : "2D")} while {to.Name} is not.";
        if (from.Rule != to.Rule || (from.Rule != Rule.Vanilla && from.Maps.Count != to.Maps.Count))
            return "a rule cannot be blended, so a morph needs the same rule on the same number of maps at both ends.";
        return null;
    }

    /// <summary>The ball that the fractal at this share is scaled to. It moves evenly, as the fractal's own bounds may not.</summary>
    public Ball FrameAt(double share) => Between(first.Frame, last.Frame, share);

    /// <summary>At 0 and 1 these are the two definitions themselves.</summary>
    /// <param name="strokeWidth">
    /// How wide a segment is drawn, as a share of its length. One that turns into a polygon starts that wide, or it would vanish.
    /// </param>
    public Definition At(double share, double strokeWidth = 0)
    {
        if (share is <= 0 or >= 1)
            return share <= 0 ? first.Definition : last.Definition;

        var part = Between(first.PartFrame, last.PartFrame, share);
        // A new order of the maps deals the chaos points anew. That shows least halfway, where all is moving.
        int[] order = [.. Enumerable.Range(0, pairs.Length).OrderBy(i => (share < 0.5 ? pairs[i].From : pairs[i].To) ?? int.MaxValue)];
        var rows = order.Select(i => copies[i](share)).Select(copy => new WeightedMap(Placed(part, copy.Map, part), copy.Weight));
        var maps = new MapsDefinition(Name(), Is3D, [.. rows]) { Rule = first.Fractal.Rule };
        var roots = Array.ConvertAll(placements, placement => Placed(FrameAt(share), placement.At(share), part));
        var cell = BaseAt(share, part, strokeWidth);
        var faces = Enumerable.Range(0, cell.Faces.Count)
            .Select(cell.AreaVector)
            .Select(normal => (first.FaceToward(normal), last.FaceToward(normal)));
        return new PassingDefinition(maps, cell, roots.Length == 0 ? null : roots)
        {
            Lineage = new(share, first.Fractal.Graph, last.Fractal.Graph, Array.ConvertAll(order, i => pairs[i]), [.. faces]),
        };
    }

    private static Ball Between(Ball a, Ball b, double share) =>
        new(a.Center + (b.Center - a.Center) * share, a.Radius * Math.Pow(b.Radius / a.Radius, share));

    private static Affine FromUnit(Ball ball) => Affine.Scaling(ball.Radius) with { Origin = ball.Center };

    private static Affine ToUnit(Ball ball) => Affine.Scaling(1 / ball.Radius) with { Origin = -ball.Center / ball.Radius };

    private static ExactAffine Placed(Ball outer, in Affine map, Ball inner) => PassingDefinition.Exact(FromUnit(outer) * map * ToUnit(inner));

    /// <summary>A segment as a rectangle; any other shape as it is.</summary>
    private static Vec3[] Stroked(Vec3[] corners, double width)
    {
        if (corners is not [var start, var end])
            return corners;
        var aside = (end - start).Cross(new(0, 0, width / 2));
        return [start + aside, end + aside, end - aside, start - aside];
    }

    private string Name() => first.Fractal.Name == last.Fractal.Name
        ? first.Fractal.Name
        : $"{Names.Shorten(first.Fractal.Name)} to {Names.Shorten(last.Fractal.Name)}";

    /// <summary>A rule speaks of maps by their numbers, and so does someone who has edited a fractal between two keys.</summary>
    private bool KeepsNumbers() => first.Fractal.Rule != Rule.Vanilla
        || (first.Fractal.Name == last.Fractal.Name && first.Maps.Length == last.Maps.Length && IsEditOfFewMaps());

    private bool IsEditOfFewMaps() =>
        2 * first.Fractal.Rows.Zip(last.Fractal.Rows).Count(pair => pair.First.Map == pair.Second.Map) >= first.Maps.Length
        && !first.Maps.Zip(last.Maps).Any(pair => MapBlend.MustFlatten(pair.First, pair.Second, Is3D));

    private Func<double, (Affine Map, double Weight)> Copy(MapPair pair)
    {
        if (pair.From is not { } from)
            return Growing(last, pair.To!.Value, on: first);
        if (pair.To is not { } to)
        {
            var growing = Growing(first, from, on: last);
            return share => growing(1 - share);
        }
        var blend = new MapBlend(first.Maps[from], last.Maps[to], Is3D);
        return share => (blend.At(share), double.Lerp(first.Weight(from), last.Weight(to), share));
    }

    private static Func<double, (Affine Map, double Weight)> Growing(End owner, int map, End on)
    {
        var grown = owner.Maps[map];
        var bud = default(Affine) with { Origin = on.PointNearest(grown.Origin) };
        return share =>
        {
            // The weight follows the area. With the sine, a copy that grows gains what one that shrinks loses.
            double size = double.SinPi(share / 2);
            return (Affine.Lerp(bud, grown, size), owner.Weight(map) * size * size);
        };
    }

    /// <summary>
    /// A missing placement grows from a point, as a map does. Placements share the chaos points equally, though, which
    /// would make that point blaze, so there it starts as a second copy of another.
    /// </summary>
    private MapBlend[] PairPlacements(bool forPoints)
    {
        if (first.Placements.Length == 1 && last.Placements.Length == 1)
            return [];
        Affine StandIn(Affine missing, End on) => forPoints
            ? on.Placements.MinBy(other => MapPairing.Motion(missing, other))
            : default(Affine) with { Origin = on.PointNearest(missing.Origin) };
        MapBlend Blend(MapPair pair) => new(
            pair.From is { } from ? first.Placements[from] : StandIn(last.Placements[pair.To!.Value], first),
            pair.To is { } to ? last.Placements[to] : StandIn(first.Placements[pair.From!.Value], last),
            Is3D);

        // The size of the first placement sets the auto depth.
        var paired = MapPairing.ForLeastMotion(first.Placements, last.Placements, Is3D);
        return [.. paired.OrderBy(pair => pair.From is null || pair.To is null).Select(Blend)];
    }

    private Shape BaseAt(double share, Ball part, double strokeWidth)
    {
        ExactPoint Place(Vec3 corner) => PassingDefinition.Exact(FromUnit(part).Apply(corner));
        var blend = strokeWidth > 0 && (first.Corners.Length == 2) != (last.Corners.Length == 2)
            ? ShapeBlend.Between(Stroked(first.Corners, strokeWidth), Stroked(last.Corners, strokeWidth), Is3D)
            : shape;
        if (blend is not null)
            return blend.At(share, Place);
        var nearer = share < 0.5 ? first : last;
        return new(Array.ConvertAll(nearer.Corners, Place), [.. nearer.Fractal.Base.Faces], [.. nearer.Fractal.Base.Edges]);
    }

    /// <summary>One of the two fractals, scaled to radius 1 at the origin.</summary>
    private sealed class End
    {
        private readonly double totalWeight;
        private readonly Vec3[] points = new Vec3[SamplePoints];

        public End(Definition definition)
        {
            Definition = definition;
            var fractal = definition.Build();
            Frame = new(fractal.Bounds.Middle, fractal.Bounds.Size.Length / 2);
            PartFrame = fractal.Placements.Count == 1 ? Frame : fractal.Reach;
            Maps = [.. fractal.Maps.Select(map => ToUnit(PartFrame) * map * FromUnit(PartFrame))];
            Placements = [.. fractal.Placements.Select(map => ToUnit(Frame) * map * FromUnit(PartFrame))];
            Corners = Array.ConvertAll(fractal.Base.Corners, corner => ToUnit(PartFrame).Apply(corner));
            totalWeight = fractal.Rows.Sum(row => row.Weight);

            var walk = new ChaosWalk(fractal, fractal.Reach.Center, seed: 0);
            for (int i = -fractal.SettleSteps; i < points.Length; i++)
            {
                walk.Jump();
                points[Math.Max(0, i)] = ToUnit(PartFrame).Apply(walk.Point);
            }
        }

        public Definition Definition { get; }

        public Fractal Fractal => Definition.Build();

        /// <summary>Holds the whole picture.</summary>
        public Ball Frame { get; }

        /// <summary>Holds the part that each placement draws.</summary>
        public Ball PartFrame { get; }

        public Affine[] Maps { get; }

        public Affine[] Placements { get; }

        public Vec3[] Corners { get; }

        public double Weight(int map) => Fractal.Rows[map].Weight / totalWeight;

        /// <summary>The face of the base shape that looks most nearly one way; 0 where it has none.</summary>
        public int FaceToward(Vec3 normal) => Fractal.Base.Faces.Count < 2
            ? 0
            : Enumerable.Range(0, Fractal.Base.Faces.Count).MaxBy(face => Fractal.Base.AreaVector(face).Unit().Dot(normal));

        public Vec3 PointNearest(Vec3 target) => points.MinBy(point => (point - target).Length);
    }
}
