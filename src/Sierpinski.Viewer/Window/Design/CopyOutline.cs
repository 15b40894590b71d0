using System.Numerics;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>A map's frame as it stands on the canvas.</summary>
/// <param name="Corners">Numbered as <see cref="MapFrame.Corners"/> are.</param>
internal sealed record CopyOutline(PixelPoint[] Corners, bool IsFlipped)
{
    public bool Is3D => Corners.Length > 4;

    /// <summary>The lower edge, from left to right.</summary>
    public Vector2 Across => Corners[0].StepTo(Corners[1]);

    /// <summary>The left edge, from the bottom to the top.</summary>
    public Vector2 Up => Corners[0].StepTo(Corners[2]);

    public float Area => Math.Abs(Cross(Across, Up));

    /// <summary>Null where a corner is behind the camera or out of all reach.</summary>
    public static CopyOutline? Of(in Affine map, MapFrame frame, in View view)
    {
        var corners = frame.Corners(view.Is3D);
        var pixels = new PixelPoint[corners.Length];
        for (int i = 0; i < corners.Length; i++)
        {
            if (Shown(map.Apply(corners[i]), view) is not { } pixel)
                return null;
            pixels[i] = pixel;
        }
        return new(pixels, (view.Is3D ? map.Determinant : map.X.Cross(map.Y).Z) < 0);
    }

    public static PixelPoint? Shown(Vec3 point, in View view) => point.Length < Limits.Coordinate.Most ? view.ToPixel(point) : null;

    /// <summary>The point at these shares of a 2D frame's width and height.</summary>
    public PixelPoint At(float across, float up) => Corners[0].Plus(Across * across + Up * up);

    public bool Holds(PixelPoint point)
    {
        var offset = Corners[0].StepTo(point);
        float area = Cross(Across, Up);
        return Cross(offset, Up) / area is >= 0 and <= 1 && Cross(Across, offset) / area is >= 0 and <= 1;
    }

    private static float Cross(Vector2 a, Vector2 b) => a.X * b.Y - a.Y * b.X;
}
