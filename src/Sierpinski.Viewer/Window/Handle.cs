using Sierpinski.Geometry;

namespace Sierpinski.Viewer.Window;

/// <summary>What dragging a handle does: move an anchor or a map, stretch a map along one axis, or turn and scale it.</summary>
internal enum Grip { Move, Across, Up, Corner }

/// <param name="Index">The number of the anchor or map.</param>
internal readonly record struct Handle(int Index, Grip Grip);

/// <summary>A box around the whole fractal. A map shows as the box's image, and its handles are points of that image.</summary>
internal readonly record struct MapFrame(Vec3 Middle, Vec3 Half)
{
    public static MapFrame Around(Fractal fractal)
    {
        Vec3 min = fractal.Base.Vertices.Aggregate(Vec3.Min), max = fractal.Base.Vertices.Aggregate(Vec3.Max), half = (max - min) / 2;
        // A curve's base is a segment, which would leave nothing to grip on one axis.
        double least = half.Length / 5;
        return new((min + max) / 2, Vec3.Max(half, new(least, least, 0)));
    }

    public Vec3 At(double across, double up) => Middle + new Vec3(across * Half.X, up * Half.Y);

    public Vec3 At(Grip grip) => At(grip is Grip.Across or Grip.Corner ? 1 : 0, grip is Grip.Up or Grip.Corner ? 1 : 0);

    /// <summary>The 2D map whose handle has moved by <paramref name="pull"/>, while the image of the middle stays put.</summary>
    public Affine Pulled(Affine map, Grip grip, Vec3 pull)
    {
        var arm = map.Turn(Half);
        // Dividing the new arm by the old one, as complex numbers, gives the turn and the scale.
        var (cos, sin) = arm.Length == 0 ? (1, 0) : (arm.Dot(arm + pull) / arm.Dot(arm), arm.Cross(arm + pull).Z / arm.Dot(arm));
        var pulled = grip switch
        {
            Grip.Across => map with { X = map.X + pull / Half.X },
            Grip.Up => map with { Y = map.Y + pull / Half.Y },
            _ => new Affine(new(cos, sin), new(-sin, cos), default, default) * map,
        };
        return pulled with { Origin = map.Apply(Middle) - pulled.Turn(Middle) };
    }
}
