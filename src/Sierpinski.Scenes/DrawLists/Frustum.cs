using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The pixels from (Left, Top) up to but without (Right, Bottom).</summary>
internal readonly record struct PixelBox(int Left, int Top, int Right, int Bottom)
{
    /// <summary>About what a corner of a polygon this large costs to draw in software, where a splat costs 1.</summary>
    public int CostAsPolygon => 16 + (Right - Left) * (Bottom - Top) / 64;
}

/// <summary>Where a bounding sphere shows in a <see cref="Frustum"/>.</summary>
/// <param name="Radius">In pixels.</param>
/// <param name="Nearness">One over the distance of its nearest point; 0 in the plane.</param>
/// <param name="IsInside">No part of it is cut off.</param>
internal readonly record struct ScreenBounds(PixelBox Box, double Radius, float Nearness, bool IsInside);

/// <summary>The part of view space that some pixels show, and its projection onto them, counted from their top left corner.</summary>
/// <param name="Focal">Pixels per unit of view space, at a distance of 1.</param>
/// <param name="MiddleX">With <paramref name="MiddleY"/>, where the line of sight meets the pixels.</param>
internal readonly record struct Frustum(bool Is3D, double Focal, int Width, int Height, double MiddleX, double MiddleY)
{
    public double Near { get; init; } = View.Near;

    public double Far { get; init; } = View.Far;

    /// <summary>Things this many pixels outside still count as seen, since lines and dots have a width.</summary>
    public double Margin { get; init; } = 4;

    public PixelSize Size => new(Width, Height);

    /// <summary>To the pixel (x, y), or in 3D to (x/z, y/z) with z the distance.</summary>
    public Affine PixelFromView => Is3D
        ? new(new(Focal, 0), new(0, -Focal), new(-MiddleX, -MiddleY, -1), default)
        : new(new(1, 0), new(0, -1), default, new(MiddleX, MiddleY));

    public static Frustum Of(in View view) =>
        new(view.Is3D, view.Focal, view.Size.Width, view.Size.Height, view.Size.Width / 2.0, view.Size.Height / 2.0);

    /// <summary>The frustum of some of this one's pixels.</summary>
    public Frustum Crop(PixelRect part) =>
        this with { Width = part.Width, Height = part.Height, MiddleX = MiddleX - part.Left, MiddleY = MiddleY - part.Top };

    /// <summary>A near plane close to the nearest thing to draw makes the most of a depth buffer.</summary>
    public double NearPlaneFor(double nearest) => Math.Clamp(0.9 * nearest, Near, Math.Max(Near, Far / 2));

    /// <summary>The projection for OpenGL. Its first row of pixels is the top one, as in a picture file.</summary>
    public Matrix4x4 ClipFromView(double nearest)
    {
        var clip = new Matrix4x4 { M11 = (float)(2 * Focal / Width), M22 = (float)(-2 * Focal / Height) };
        var shift = new Vector2((float)(2 * MiddleX / Width - 1), (float)(2 * MiddleY / Height - 1));
        if (!Is3D)
            return clip with { M33 = 1, M41 = shift.X, M42 = shift.Y, M44 = 1 };

        double near = NearPlaneFor(nearest);
        return clip with
        {
            M31 = -shift.X,
            M32 = -shift.Y,
            M33 = (float)((Far + near) / (near - Far)),
            M34 = -1,
            M43 = (float)(2 * Far * near / (near - Far)),
        };
    }

    /// <summary>Frustum culling: whether any of a sphere may show.</summary>
    public bool Sees(Vec3 center, double radius, out ScreenBounds bounds)
    {
        if (!Is3D)
        {
            double x = MiddleX + center.X, y = MiddleY - center.Y;
            return Overlaps(x - radius, y - radius, x + radius, y + radius, radius, 0, out bounds);
        }

        double nearest = -center.Z - radius, furthest = -center.Z + radius;
        bounds = default;
        if (furthest < Near || nearest > Far)
            return false;

        // The box around the sphere, cut off at the near plane, has its outermost corners at the front or at the back.
        double front = Focal / Math.Max(nearest, Near), back = Focal / furthest;
        double Lowest(double side) => side * (side < 0 ? front : back);
        return Overlaps(
            MiddleX + Lowest(center.X - radius),
            MiddleY + Lowest(-center.Y - radius),
            MiddleX - Lowest(-center.X - radius),
            MiddleY - Lowest(center.Y - radius),
            radius * front,
            (float)(front / Focal),
            out bounds);
    }

    /// <summary>Whether a long, thin cell passes the frustum by, although its bounding sphere does not.</summary>
    /// <param name="radius">The sphere's, before the map.</param>
    public bool MissesNeedle(in Affine map, Vec3 center, double radius)
    {
        var middle = new Vec3(Width / 2.0 - MiddleX, MiddleY - Height / 2.0);
        return !Is3D && Flatness.MissesSideways(map, center - middle, radius, 0.71 * Math.Max(Width, Height) + 2 * Margin);
    }

    private bool Overlaps(double left, double top, double right, double bottom, double radius, float nearness, out ScreenBounds bounds)
    {
        bounds = default;
        if (!(right > -Margin && bottom > -Margin && left < Width + Margin && top < Height + Margin))
            return false;

        var box = new PixelBox(
            (int)double.ClampNative(left, 0, Width),
            (int)double.ClampNative(top, 0, Height),
            (int)double.ClampNative(right + 1, 0, Width),
            (int)double.ClampNative(bottom + 1, 0, Height));
        bounds = new(box, radius, nearness, IsInside: left >= 0 && top >= 0 && right <= Width && bottom <= Height);
        return true;
    }
}
