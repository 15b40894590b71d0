namespace Sierpinski.Geometry;

/// <summary>
/// Tests the open set condition (Hutchinson, 1981) on a convex shape, by separating axes: its copies lie inside it and
/// at most touch each other.
/// </summary>
internal static class Separation
{
    public static bool CopiesAreApart(Fractal fractal)
    {
        var shape = fractal.Base.Faces.Count > 0 ? fractal.Base : Outline.ShapeOf(fractal);
        return CopiesAreApart(shape, fractal.Reach, Array.ConvertAll(fractal.LiveMaps, map => (shape, map, fractal.Reach)), fractal.Is3D);
    }

    /// <summary>The same for a shape that holds copies of other shapes, each given with its bounding ball.</summary>
    public static bool CopiesAreApart(Shape shape, Ball bound, (Shape Shape, Affine Map, Ball Bound)[] held, bool is3D)
    {
        double slack = 1e-7 * bound.Radius;
        var whole = new Copy(shape, Affine.Identity, bound);
        var copies = Array.ConvertAll(held, copy => new Copy(copy.Shape, copy.Map, copy.Bound));

        bool Inside(Copy copy) => whole.Normals.All(axis =>
            copy.Span(axis).High <= whole.Span(axis).High + slack && copy.Span(axis).Low >= whole.Span(axis).Low - slack);

        bool Apart(Copy a, Copy b) =>
            (a.Ball.Center - b.Ball.Center).Length >= a.Ball.Radius + b.Ball.Radius
            || a.Normals.Concat(b.Normals).Concat(is3D ? a.Sides.SelectMany(side => b.Sides.Select(other => side.Cross(other))) : [])
                .Where(axis => axis.Length > 1e-6)
                .Any(axis => a.Span(axis).High <= b.Span(axis).Low + slack || b.Span(axis).High <= a.Span(axis).Low + slack);

        return copies.All(Inside) && copies.Index().All(a => copies.Take(a.Index).All(b => Apart(a.Item, b)));
    }

    private sealed class Copy
    {
        private readonly Vec3[] corners;

        public Copy(Shape shape, Affine map, Ball bound)
        {
            corners = [.. shape.Vertices.Select(map.Apply)];
            Ball = new(map.Apply(bound.Center), map.Stretch * bound.Radius);
            Sides = [.. shape.Edges.Select(edge => (corners[edge.To] - corners[edge.From]).Unit())];
            Normals = shape.Faces.Count switch
            {
                0 => Sides,
                1 => [.. Sides.Select(side => new Vec3(side.Y, -side.X))],
                _ => [.. shape.Faces.Select((_, face) => map.Turn(shape.AreaVector(face)).Unit())],
            };
        }

        public Ball Ball { get; }

        public Vec3[] Sides { get; }

        public Vec3[] Normals { get; }

        public (double Low, double High) Span(Vec3 axis) => (corners.Min(axis.Dot), corners.Max(axis.Dot));
    }
}
