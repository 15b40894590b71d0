using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Finds the point of the fractal that the pointer is on or nearest to, by always splitting the most promising cell.</summary>
internal sealed class NearestPoint
{
    private const double SmallEnough = 0.2;
    private const double Aim = 3;

    /// <summary>The search runs on the window's thread, and this many cells take it about a frame.</summary>
    private const int MaxCells = 60_000;

    private readonly PriorityQueue<NearCell, double> queue = new();
    private ZoomPath? path;

    /// <summary>The point in view space and the tiny cell around it, or null where none of the fractal is near the view.</summary>
    public (Vec3 Point, ExactCell Cell)? Find(SceneSettings scene, in View view, PixelPoint pointer)
    {
        var fractal = scene.Fractal;
        path = path?.Fractal == fractal ? path : new(fractal);
        var sight = new Sight(view, view.Unproject(pointer, 1));

        queue.Clear();
        foreach (var (cell, map) in path.Around(view.Center, view.Exponent, view.Reach, int.MaxValue))
            Offer(view.FromMagnified * map, cell);

        for (int cells = 0; queue.TryDequeue(out var best, out _); cells += best.Cell.Node.Edges.Length)
        {
            var (center, radius) = Sight.BallOf(best.Map, best.Cell);
            if (radius <= SmallEnough * sight.PixelAt(center) || cells > 2 * MaxCells || best.Cell.Node.IsLeaf)
                return (best.Map.Apply(best.Cell.Middle), best.Cell);
            // Among heavily overlapping copies, stop comparing and follow the best one down.
            if (cells > MaxCells)
                queue.Clear();
            var edges = best.Cell.Node.Edges;
            for (int edge = 0; edge < edges.Length; edge++)
                Offer(best.Map * edges[edge].Map, best.Cell.Along(edge));
        }
        return null;

        void Offer(in Affine map, ExactCell cell)
        {
            if (sight.Cost(Sight.BallOf(map, cell)) is var cost && double.IsFinite(cost))
                queue.Enqueue(new(cell, map), cost);
        }
    }

    /// <param name="Pointer">In 3D, the point at distance 1 on the line of sight.</param>
    private readonly record struct Sight(View View, Vec3 Pointer)
    {
        public static Ball BallOf(in Affine map, ExactCell cell) => new(map.Apply(cell.Node.Bound.Center), map.Stretch * cell.Node.Bound.Radius);

        public double PixelAt(Vec3 point) => View.Is3D ? -point.Z / View.Focal : 1;

        /// <summary>
        /// The least cost of any point in a cell: pixels off the pointer and, in 3D, a little for distance, so that near parts
        /// win over the parts they hide. In 2D, ties go to small cells.
        /// </summary>
        public double Cost(Ball ball)
        {
            var (center, radius) = ball;
            if (!View.Is3D)
                return Math.Max((center - Pointer).Length - radius, radius / 1000);
            double nearest = -center.Z - radius, furthest = -center.Z + radius;
            if (furthest < 10 * View.Near || nearest > View.Far)
                return double.PositiveInfinity;
            double off = Math.Max(0, center.Cross(Pointer.Unit()).Length - radius) / furthest * View.Focal;
            return Math.Max(0, off - Aim) + 20 * Math.Log(Math.Max(nearest, View.Near));
        }
    }
}
