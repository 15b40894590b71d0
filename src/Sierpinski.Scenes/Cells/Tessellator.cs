using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Turns polygons and lines into triangles. Lines are thin rectangles, since core OpenGL has no wide lines.</summary>
internal sealed class Tessellator : IPen
{
    private List<Vertex> triangles = null!;
    private Frustum frustum;
    private double halfWidth;

    public void Reset(List<Vertex> into, in Frustum through, double lineWidth)
    {
        triangles = into;
        frustum = through;
        halfWidth = lineWidth / 2;
    }

    public void Fill(ReadOnlySpan<Vec3> corners, ReadOnlySpan<Vector2> places, Rgba color, Surface surface)
    {
        for (int last = 2; last < corners.Length; last++)
        {
            foreach (int i in (ReadOnlySpan<int>)[0, last - 1, last])
                triangles.Add(new(corners[i].ToSingle(), color, surface, places.IsEmpty ? new(0.5f) : places[i]));
        }
    }

    public void Stroke(ReadOnlySpan<Vec3> corners, Rgba color)
    {
        for (int i = 0; i < (corners.Length == 2 ? 1 : corners.Length); i++)
            Line(corners[i], corners[(i + 1) % corners.Length], color);
    }

    private static Vec3 InFrontOfEye(Vec3 end, Vec3 other) =>
        end.Z <= -View.Near ? end : end + (other - end) * ((-View.Near - end.Z) / (other.Z - end.Z));

    private void Line(Vec3 from, Vec3 to, Rgba color)
    {
        double pixelAtFrom = 1, pixelAtTo = 1;
        if (frustum.Is3D)
        {
            if (Math.Min(from.Z, to.Z) > -View.Near)
                return;
            (from, to) = (InFrontOfEye(from, to), InFrontOfEye(to, from));
            (pixelAtFrom, pixelAtTo) = (-from.Z / frustum.Focal, -to.Z / frustum.Focal);
        }

        // The ends stand out by half the width, which closes the joints.
        var onScreen = (to / pixelAtTo - from / pixelAtFrom) with { Z = 0 };
        var along = (onScreen == default ? new(1, 0) : onScreen.Unit()) * halfWidth;
        var across = new Vec3(-along.Y, along.X);
        Fill(
            [from - (along + across) * pixelAtFrom, to + (along - across) * pixelAtTo,
                to + (along + across) * pixelAtTo, from - (along - across) * pixelAtFrom],
            [], color, Surface.Unlit);
    }
}
