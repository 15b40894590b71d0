using System.Numerics;
using System.Runtime.Intrinsics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// Rasterises convex cells whole, with no triangles. Across the screen, the nearness (one over the distance) of a face's plane
/// is linear. A line of sight enters the cell at the furthest of its front planes, if that is nearer than every back plane.
/// For cells of a pixel or two this is many times quicker than setting up their triangles.
/// </summary>
internal sealed class SolidStamp
{
    private Vector4[] corners = [];
    private Face[] faces = [];
    private FacePlane[] planes = [];
    private CellPlan plan = null!;
    private Lens lens;
    private SolidCell shape;
    private Vector4 toPixels, middle, limit;
    private Vector3 origin, thickening;
    private float size;

    public PixelBox Box { get; private set; }

    /// <summary>Of the nearest corner.</summary>
    public float Nearness { get; private set; }

    /// <summary>In pixels.</summary>
    public float Radius => size * Nearness;

    public bool IsInFront { get; private set; }

    public bool IsFlat { get; private set; }

    public void Reset(CellPlan cellPlan, in Lens tileLens)
    {
        (plan, lens, shape) = (cellPlan, tileLens, new(new(float.NaN), default, default, default));
        (toPixels, middle) = (new((float)lens.Focal, (float)-lens.Focal, 0, 0), new((float)lens.MiddleX, (float)lens.MiddleY, 0, 0));
        limit = new(lens.Width, lens.Height, 0, 0);
        Array.Resize(ref corners, plan.Subdivision.Stencil.Vertices.Length);
        Array.Resize(ref faces, plan.Subdivision.Stencil.Faces.Length);
        Array.Resize(ref planes, faces.Length);
    }

    /// <returns>Whether the cell touches the tile.</returns>
    public bool MoveTo(in SolidCell cell)
    {
        // Most neighbours differ only in their place.
        if (cell.X != shape.X || cell.Y != shape.Y || cell.Z != shape.Z)
            Reshape(cell);
        origin = cell.Origin + thickening;

        // Each corner becomes (x/distance, y/distance, -1, 1/distance).
        Vector4 start = new(origin, 1), least = new(float.MaxValue), most = new(float.MinValue);
        foreach (var corner in corners)
        {
            var point = start + corner;
            point /= new Vector4(-point.Z);
            (least, most) = (Vector4.MinNative(least, point), Vector4.MaxNative(most, point));
        }
        IsInFront = least.W > 0 && most.W < 1 / View.Near;
        if (!IsInFront)
        {
            var map = cell.ToAffine();
            (Box, Nearness) = (new(0, 0, lens.Width, lens.Height), (float)(1 / View.Near));
            return lens.Sees(map.Apply(plan.Fractal.Reach.Center), size / lens.Focal, out _);
        }

        var room = new Vector4(plan.Strokes || IsFlat ? (float)plan.LineWidth : 0);
        Vector4 a = middle + least * toPixels, b = middle + most * toPixels;
        var from = Vector128.ConvertToInt32Native(Vector4.ClampNative(Vector4.MinNative(a, b) - room, default, limit).AsVector128());
        var to = Vector128.ConvertToInt32Native(Vector4.ClampNative(Vector4.MaxNative(a, b) + room + Vector4.One, default, limit).AsVector128());
        (Box, Nearness) = (new(from[0], from[1], to[0], to[1]), most.W);
        return from[0] < to[0] && from[1] < to[1];
    }

    /// <summary>Draws the cell, lit.</summary>
    public void Press(SampleBuffer samples, Vector3 color)
    {
        if (!IsInFront)
            return;
        int front = FindPlanes();
        for (int i = 0; i < front; i++)
        {
            ref readonly var face = ref faces[planes[i].Value];
            planes[i].Value = plan.Color == ColorMode.Address ? SampleBuffer.Painted(new Vector4(color, 1) * face.Light) : face.Painted;
        }
        samples.Draw(Box, planes.AsSpan(0, front), planes.AsSpan(front));
    }

    /// <summary>Draws the cell's number in place of its colours.</summary>
    public void Reserve(SampleBuffer samples, int number)
    {
        int front = FindPlanes();
        for (int i = 0; i < front; i++)
            planes[i].Value = SampleBuffer.Numbered(number);
        samples.Draw(Box, planes.AsSpan(0, front), planes.AsSpan(front));
    }

    /// <summary>Puts the front faces' planes first, each with its face's number, and counts them.</summary>
    private int FindPlanes()
    {
        int front = 0, back = planes.Length;
        for (int i = 0; i < faces.Length; i++)
        {
            float height = faces[i].Height + Vector3.Dot(faces[i].Normal, origin);
            // A plane through the eye would divide by zero.
            planes[height < 0 ? front++ : --back] = new() { Slope = faces[i].Slope / (height + 1e-20f), Value = (uint)i };
        }
        return front;
    }

    private void Reshape(in SolidCell cell)
    {
        var (stencil, reach) = (plan.Subdivision.Stencil, plan.Fractal.Reach);
        var map = (shape = cell).ToAffine() with { Origin = default };
        double stretch = map.Stretch;
        size = (float)(stretch * reach.Radius * lens.Focal);
        (IsFlat, thickening) = (!(Math.Abs(map.Determinant) > 1e-5 * stretch * stretch * stretch), default);
        if (IsFlat)
        {
            // It has no volume, so a cell of its size stands in.
            var standIn = Affine.Scaling(stretch);
            (thickening, map) = ((map.Apply(reach.Center) - standIn.Apply(reach.Center)).ToSingle(), standIn);
        }

        for (int i = 0; i < corners.Length; i++)
            corners[i] = new(map.Apply(stencil.Vertices[i]).ToSingle(), 0);
        for (int i = 0; i < faces.Length; i++)
        {
            var normal = stencil.Normal(map, i);
            var light = plan.Grain * new Vector4(new Vector3(Lighting.On(normal.ToSingle(), plan.Look.Light)), 1);
            double perX = normal.X / lens.Focal, perY = -normal.Y / lens.Focal;
            faces[i] = new(
                normal.ToSingle(), (float)normal.Dot(map.Apply(stencil.Vertices[stencil.Faces[i][0]])),
                new Vec3(perX, perY, -normal.Z - perX * lens.MiddleX - perY * lens.MiddleY).ToSingle(),
                light, SampleBuffer.Painted((plan.ColorOf(Vector3.One) ?? Rgba.OfFace(i)).ToVector() * light));
        }
    }

    /// <param name="Height">Of its plane above the cell's origin.</param>
    /// <param name="Slope">The normal's product with the line of sight through pixel (x, y) is Slope · (x, y, 1).</param>
    private readonly record struct Face(Vector3 Normal, float Height, Vector3 Slope, Vector4 Light, uint Painted);
}
