using Sierpinski.Geometry.Printing;

namespace Sierpinski.Geometry;

/// <summary>How a fractal sits on a printer's bed: its scale, which way is up, and a cell with some body to it.</summary>
public sealed class PrintFrame
{
    /// <summary>A curve's strip is this wide for each unit of a segment's length.</summary>
    internal const double StripWidth = 0.2;

    /// <summary>As shares of the base shape: a cell thinner than the first is flat, and is widened to the second.</summary>
    private const double Flat = 2e-6, Widened = 0.004;

    private readonly double baseEdge;

    public PrintFrame(Fractal fractal, double edge, double thickness)
    {
        (Fractal, Edge, Thickness) = (fractal, edge, thickness);
        var shape = fractal.Base;
        Corners = CornersOf(shape);
        Centre = Corners.Aggregate((sum, corner) => sum + corner) / Corners.Count;

        // One step of a turtle, or the trunk of a tree, says nothing of the whole's size.
        baseEdge = (fractal.IsPlain ? null : LongestSideOf(fractal)) ?? EdgeOf(shape);
        Map = (fractal.Is3D ? Upright(shape) : Affine.Identity) * Affine.Scaling(edge / (baseEdge * fractal.Placements[0].Stretch));
    }

    public Fractal Fractal { get; }

    public double Edge { get; }

    /// <summary>From the model to millimetres with Z up.</summary>
    public Affine Map { get; }

    /// <summary>The cell's corners in the model; in 2D they run anticlockwise.</summary>
    public IReadOnlyList<Vec3> Corners { get; }

    public Vec3 Centre { get; }

    internal double Thickness { get; }

    /// <summary>One of the fractal's maps, given a little width if it is flat, as the map of a fern's stem is.</summary>
    public Affine Unflattened(Affine map)
    {
        Widen(ref map, 1, Fractal.Base);
        return map;
    }

    /// <summary>The same for a cell's map into millimetres. Says whether it was flat.</summary>
    internal bool WidenCell(ref Affine map, Shape shape) => Widen(ref map, Edge / baseEdge, shape);

    /// <summary>The same as <see cref="Corners"/>, for any of the fractal's shapes.</summary>
    internal Vec3[] CornersOf(Shape shape)
    {
        if (Fractal.Is3D)
            return shape.Corners;
        return shape.Faces.Count == 0 ? Strip(shape) : Array.ConvertAll(shape.Faces[0], corner => shape.Corners[corner]);
    }

    private bool Widen(ref Affine map, double scale, Shape shape)
    {
        // Gram-Schmidt, longest axis first. An axis with nothing left of it gets a step in the direction that is missing.
        Span<Vec3> axes = [map.X, map.Y, map.Z], rest = [map.X, map.Y, map.Z], found = stackalloc Vec3[3];
        int count = Fractal.Is3D ? 3 : 2;
        double step = Flat * scale;
        bool flat = false;
        Span<bool> done = stackalloc bool[3];
        for (int n = 0; n < count; n++)
        {
            int longest = done.IndexOf(false);
            for (int i = longest + 1; i < count; i++)
                longest = !done[i] && rest[i].Dot(rest[i]) > rest[longest].Dot(rest[longest]) ? i : longest;
            done[longest] = true;

            double length = rest[longest].Length;
            step = n == 0 ? Math.Clamp(length, Flat * scale, Widened * scale) : step;
            if (length >= Flat * scale)
            {
                found[n] = rest[longest] / length;
            }
            else
            {
                found[n] = n == 0 ? new(1, 0) : n == 2 ? found[0].Cross(found[1]) : Across(found[0]);
                axes[longest] += found[n] * step - rest[longest];
                flat = true;
            }
            for (int i = 0; i < count; i++)
                rest[i] -= found[n] * rest[i].Dot(found[n]);
        }
        if (flat)
        {
            var widened = new Affine(axes[0], axes[1], axes[2], default);
            var centre = shape == Fractal.Base ? Centre : Convex.Mean(shape.Corners);
            map = widened with { Origin = map.Apply(centre) - widened.Turn(centre) };
        }
        return flat;
    }

    private static double? LongestSideOf(Fractal fractal) =>
        fractal.LSystem is null ? new Aabb(fractal.Bounds.Min, fractal.Bounds.Max).LongestSide : DrawingBox.LongestSide(fractal.Graph);

    private static Vec3 Across(Vec3 unit) => Math.Abs(unit.Z) < 0.9 ? new Vec3(-unit.Y, unit.X).Unit() : new Vec3(0, -unit.Z, unit.Y).Unit();

    /// <summary>It runs on past both ends by half its width, so that the strips of a curve meet at a bend.</summary>
    private static Vec3[] Strip(Shape segment)
    {
        Vec3 from = segment.Vertices[0], to = segment.Vertices[1], along = (to - from) * (StripWidth / 2), left = new(-along.Y, along.X);
        return [from - along - left, to + along - left, to + along + left, from - along + left];
    }

    /// <summary>The longest edge. The edges of an outline such as the fern's mean nothing, so there it is the longest side of the box.</summary>
    private static double EdgeOf(Shape shape)
    {
        double[] lengths = [.. shape.Edges.Select(edge => (shape.Vertices[edge.To] - shape.Vertices[edge.From]).Length)];
        var box = shape.Vertices.Aggregate(Vec3.Max) - shape.Vertices.Aggregate(Vec3.Min);
        return shape.Vertices.Count <= 4 || lengths.Min() > 0.98 * lengths.Max() ? lengths.Max() : Math.Max(box.X, Math.Max(box.Y, box.Z));
    }

    /// <summary>Turns the model's Y into Z, tilted so that the face nearest the bottom lies flat on the bed.</summary>
    private static Affine Upright(Shape solid)
    {
        var up = Enumerable.Range(0, solid.Faces.Count).Select(face => -solid.AreaVector(face).Unit()).MaxBy(inward => inward.Y);
        Vec3 right = (new Vec3(1, 0) - up * up.X).Unit(), away = up.Cross(right);
        return new(new(right.X, away.X, up.X), new(right.Y, away.Y, up.Y), new(right.Z, away.Z, up.Z), default);
    }
}
