using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The pixels from (Left, Top) up to but without (Right, Bottom).</summary>
internal readonly record struct PixelBox(int Left, int Top, int Right, int Bottom)
{
    /// <summary>About what a corner of a polygon this large costs to draw, where a cell of dust costs 1.</summary>
    public int CostAsPolygon => 16 + (Right - Left) * (Bottom - Top) / 64;
}

/// <summary>How a ball shows through a <see cref="Lens"/>.</summary>
/// <param name="Radius">In pixels.</param>
/// <param name="Nearness">One over the distance of its nearest point.</param>
/// <param name="IsInside">No part of it is cut off.</param>
internal readonly record struct Spot(PixelBox Box, double Radius, float Nearness, bool IsInside);

/// <summary>Projects view space onto a part of the canvas, in pixels from that part's top left corner.</summary>
internal readonly struct Lens
{
    /// <param name="margin">Things this many pixels outside still count as seen, since lines and dots have a width.</param>
    public Lens(in View view, PixelRect part, double margin = 4)
    {
        (Is3D, Focal, Width, Height, Margin) = (view.Is3D, view.Focal, part.Width, part.Height, margin);
        (MiddleX, MiddleY) = (view.Size.Width / 2.0 - part.Left, view.Size.Height / 2.0 - part.Top);
    }

    public bool Is3D { get; }

    public double Focal { get; }

    public int Width { get; }

    public int Height { get; }

    public double Margin { get; init; }

    /// <summary>Where the line of sight meets the pixels.</summary>
    public double MiddleX { get; }

    public double MiddleY { get; }

    /// <summary>To the pixel (x, y), or in 3D to (x/z, y/z) with z the distance.</summary>
    public Affine PixelFromView => Is3D
        ? new(new(Focal, 0), new(0, -Focal), new(-MiddleX, -MiddleY, -1), default)
        : new(new(1, 0), new(0, -1), default, new(MiddleX, MiddleY));

    /// <summary>The projection for OpenGL. Its first row of pixels is the top one, as in a picture file.</summary>
    /// <param name="nearest">The distance of the nearest thing to draw. A near plane close to it makes the most of the depth buffer.</param>
    public Matrix4x4 ClipFromView(double nearest)
    {
        double far = View.Far, near = Math.Clamp(0.9 * nearest, View.Near, far / 2);
        var (scaleX, scaleY) = ((float)(2 * Focal / Width), (float)(-2 * Focal / Height));
        var (shiftX, shiftY) = ((float)(2 * MiddleX / Width - 1), (float)(2 * MiddleY / Height - 1));
        return Is3D
            ? new(scaleX, 0, 0, 0, 0, scaleY, 0, 0, -shiftX, -shiftY, (float)((far + near) / (near - far)), -1, 0, 0, (float)(2 * far * near / (near - far)), 0)
            : new(scaleX, 0, 0, 0, 0, scaleY, 0, 0, 0, 0, 1, 0, shiftX, shiftY, 0, 1);
    }

    public bool Sees(Vec3 center, double radius, out Spot spot)
    {
        if (!Is3D)
        {
            double x = MiddleX + center.X, y = MiddleY - center.Y;
            return Frames(x - radius, y - radius, x + radius, y + radius, radius, 0, out spot);
        }

        double nearest = -center.Z - radius, furthest = -center.Z + radius;
        spot = default;
        if (furthest < View.Near || nearest > View.Far)
            return false;

        // The box around the ball, cut off at the near plane, has its outermost corners at the front or at the back.
        double front = Focal / Math.Max(nearest, View.Near), back = Focal / furthest;
        double Least(double side) => side * (side < 0 ? front : back);
        return Frames(
            MiddleX + Least(center.X - radius), MiddleY + Least(-center.Y - radius), MiddleX - Least(-center.X - radius), MiddleY - Least(center.Y - radius),
            radius * front, (float)(front / Focal), out spot);
    }

    /// <summary>Whether a long, thin cell passes the lens by, although the ball around it does not.</summary>
    public bool MissesNeedle(in Affine map, Vec3 center, double reach) =>
        !Is3D && Flatness.MissesSideways(map, center - new Vec3(Width / 2.0 - MiddleX, MiddleY - Height / 2.0), reach, 0.71 * Math.Max(Width, Height) + 2 * Margin);

    public PixelBox Clamp(double left, double top, double right, double bottom) => new(
        (int)double.ClampNative(left, 0, Width), (int)double.ClampNative(top, 0, Height),
        (int)double.ClampNative(right + 1, 0, Width), (int)double.ClampNative(bottom + 1, 0, Height));

    private bool Frames(double left, double top, double right, double bottom, double radius, float nearness, out Spot spot)
    {
        bool isSeen = right > -Margin && bottom > -Margin && left < Width + Margin && top < Height + Margin;
        spot = isSeen ? new(Clamp(left, top, right, bottom), radius, nearness, left >= 0 && top >= 0 && right <= Width && bottom <= Height) : default;
        return isSeen;
    }
}
