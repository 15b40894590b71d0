using Sierpinski.Geometry;

namespace Sierpinski.Tests.Rendering;

/// <summary>Finds the first face on a line of sight, by carrying the line down into each copy of a convex base shape.</summary>
internal sealed class RayCaster(Fractal fractal, int depth, double tilt, double turn, double zoom, int side, bool hasLongLens = false)
{
    private readonly (Vec3 Normal, double Height)[] planes = [.. fractal.Base.Faces.Select(face =>
    {
        Vec3 a = fractal.Base.Vertices[face[0]], normal = (fractal.Base.Vertices[face[1]] - a).Cross(fractal.Base.Vertices[face[2]] - a);
        return (normal, normal.Dot(a));
    })];

    /// <summary>Through the long lens, the fractal is about twice as far away.</summary>
    private Vec3 Eye => ToModel(new(0, 0, 2.05 * fractal.Bounds.Ball.Radius / zoom / (hasLongLens ? 0.48 : 1)));

    /// <returns>-1 for the background.</returns>
    public int FaceAt(double x, double y) => First(Eye, Sight(x, y), depth).Face;

    /// <summary>What a pixel shows, the solid or else the floor under it, and whether a light that is far off reaches that point.</summary>
    /// <returns>Null where it shows neither, or a face that the light only grazes.</returns>
    public (bool IsFloor, bool IsLit)? LightAt(double x, double y, double above, double right)
    {
        var (up, level) = double.SinCosPi(above / 180);
        var light = ToModel(new(level * double.SinPi(right / 180), up, level * double.CosPi(right / 180)));
        var sight = Sight(x, y);
        var (distance, face) = First(Eye, sight, depth);
        if (face >= 0 ? planes[face].Normal.Unit().Dot(light) < 0.3 : sight.Y >= 0)
            return null;
        if (face < 0)
            distance = (fractal.Base.Vertices.Min(corner => corner.Y) - Eye.Y) / sight.Y;
        return (face < 0, First(Eye + sight * distance + light * 1e-6, light, depth).Face < 0);
    }

    private Vec3 Sight(double x, double y)
    {
        double spread = Math.Tan(Math.PI / (hasLongLens ? 12 : 6)) / (side / 2.0);
        return ToModel(new((x - side / 2.0) * spread, (side / 2.0 - y) * spread, -1));
    }

    private Vec3 ToModel(Vec3 v)
    {
        var (sin, cos) = double.SinCosPi(tilt / 180);
        v = new(v.X, cos * v.Y + sin * v.Z, cos * v.Z - sin * v.Y);
        (sin, cos) = double.SinCosPi(turn / 180);
        return new(cos * v.X - sin * v.Z, v.Y, sin * v.X + cos * v.Z);
    }

    private (double Distance, int Face) First(Vec3 from, Vec3 along, int levels)
    {
        (double Distance, int Face) entry = (double.NegativeInfinity, -1), first = (double.PositiveInfinity, -1);
        double exit = double.PositiveInfinity;
        for (int face = 0; face < planes.Length; face++)
        {
            double speed = planes[face].Normal.Dot(along), distance = (planes[face].Height - planes[face].Normal.Dot(from)) / speed;
            if (speed >= 0)
                exit = Math.Min(exit, distance);
            else if (distance > entry.Distance)
                entry = (distance, face);
        }
        if (entry.Distance > exit || exit < 0)
            return first;
        if (levels == 0)
            return entry;
        foreach (var map in fractal.Maps)
        {
            // A similarity's inverse is its transpose over its ratio squared.
            Vec3 Back(Vec3 v) => new Vec3(map.X.Dot(v), map.Y.Dot(v), map.Z.Dot(v)) / map.X.Dot(map.X);
            if (First(Back(from - map.Origin), Back(along), levels - 1) is var hit && hit.Distance < first.Distance)
                first = hit;
        }
        return first;
    }
}
