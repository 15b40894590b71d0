using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// Rasterises convex cells whole, with no triangles, by Cyrus and Beck's clipping (1978). Across the screen, the nearness
/// (one over the distance) of a face's plane is linear. A line of sight enters the cell at the furthest of its front planes,
/// if that is nearer than every back plane. For cells of a pixel or two this is many times quicker than setting up triangles.
/// </summary>
internal sealed class ConvexRasterizer
{
    private readonly TinyCellBounds tiny = new();
    private Vector4[] corners = [];
    private Face[] faces = [];
    private FacePlane[] planes = [];
    private CellLayer layer = null!;
    private Frustum frustum;
    private (PrototypeMesh? Mesh, Transform Map) shaped;
    private Vector4 toPixels, middle, limit, room;
    private Vector3 origin, standInShift, toCenter;
    private float size, maxNearness;

    public PixelBox Box { get; private set; }

    /// <summary>Of the nearest corner.</summary>
    public float Nearness { get; private set; }

    /// <summary>In pixels.</summary>
    public float Radius => size * Nearness;

    /// <summary>Whether all of the cell lies beyond the near plane.</summary>
    public bool IsInFront { get; private set; }

    public bool IsFlat { get; private set; }

    public void Begin(CellLayer cells, in Frustum through)
    {
        layer = cells;
        frustum = through;
        shaped = default;
        // Rows count downward, so bounds become the left, bottom, right and top of a box.
        toPixels = (float)frustum.Focal * new Vector4(1, -1, 1, -1);
        middle = new((float)frustum.MiddleX, (float)frustum.MiddleY, (float)frustum.MiddleX, (float)frustum.MiddleY);
        limit = new(frustum.Width, frustum.Height, frustum.Width, frustum.Height);
        maxNearness = (float)(1 / frustum.Near);
    }

    /// <summary>Sets all but the place of the cells that follow. Most neighbours differ in nothing else.</summary>
    public void Shape(PrototypeMesh mesh, in Transform cell)
    {
        if (mesh == shaped.Mesh && cell.IsShiftOf(shaped.Map))
            return;
        shaped = (mesh, cell);

        var map = cell.ToAffine() with { Origin = default };
        size = (float)(map.Stretch * mesh.Bound.Radius * frustum.Focal);
        toCenter = cell.Turn(mesh.Bound.Center.ToSingle());
        IsFlat = PatchLibrary.IsFlat(map, is3D: true);
        float line = layer.IsWireframe || IsFlat ? (float)layer.LineWidth : 0;
        room = new(-line, line + 1, line + 1, -line);
        standInShift = default;
        if (IsFlat)
        {
            // It has no volume, so a cell of its size stands in.
            map = Affine.Scaling(map.Stretch);
            standInShift = toCenter - map.Apply(mesh.Bound.Center).ToSingle();
        }

        Array.Resize(ref corners, mesh.Vertices.Length);
        Array.Resize(ref faces, mesh.Faces.Length);
        Array.Resize(ref planes, faces.Length);
        for (int i = 0; i < corners.Length; i++)
            corners[i] = new(map.Apply(mesh.Vertices[i]).ToSingle(), 0);
        tiny.Shape(corners);
        var paint = layer.PaintOf(Vector3.One);
        for (int i = 0; i < faces.Length; i++)
            faces[i] = FaceOf(mesh.Normal(map, i), map.Apply(mesh.Vertices[mesh.Faces[i][0]]), paint.OfFace(mesh, i));
    }

    /// <returns>Whether the cell touches the frustum.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveTo(Vector3 place)
    {
        origin = place + standInShift;
        float nearest = tiny.NearestAt(origin);
        IsInFront = nearest * maxNearness > 1;
        if (!IsInFront)
            return CrossesFrustum(place);

        Nearness = 1 / nearest;
        var bounds = Radius <= LevelOfDetail.MaxSolidSplatRadius ? tiny.At(origin, Nearness) : ProjectedCorners();
        var box = Vector128.ConvertToInt32Native(Vector4.ClampNative(middle + bounds * toPixels + room, default, limit).AsVector128());
        Box = Unsafe.BitCast<Vector128<int>, PixelBox>(Vector128.Shuffle(box, Vector128.Create(0, 3, 2, 1)));
        return box[0] < box[2] && box[3] < box[1];
    }

    /// <param name="color">Null keeps the faces' own.</param>
    public void DrawLit(DepthBuffer depths, Vector4? color)
    {
        if (!IsInFront)
            return;
        int front = FindPlanes();
        for (int i = 0; i < front; i++)
        {
            ref readonly var face = ref faces[planes[i].Value];
            planes[i].Value = color is { } own ? DepthBuffer.Painted(own * face.Light) : face.Painted;
        }
        depths.Draw(Box, planes.AsSpan(0, front), planes.AsSpan(front));
    }

    /// <summary>Draws the cell's number in place of its colours.</summary>
    public void DrawNumber(DepthBuffer depths, int number)
    {
        int front = FindPlanes();
        for (int i = 0; i < front; i++)
            planes[i].Value = DepthBuffer.Numbered(number);
        depths.Draw(Box, planes.AsSpan(0, front), planes.AsSpan(front));
    }

    private bool CrossesFrustum(Vector3 place)
    {
        Box = new(0, 0, frustum.Width, frustum.Height);
        Nearness = maxNearness;
        return frustum.Sees((place + toCenter).ToDouble(), size / frustum.Focal, out _);
    }

    /// <summary>The least x and y over the distance, and then the greatest.</summary>
    private Vector4 ProjectedCorners()
    {
        Vector4 start = new(origin, 1), min = new(float.MaxValue), max = new(float.MinValue);
        foreach (var corner in corners)
        {
            var point = start + corner;
            point /= new Vector4(-point.Z);
            min = Vector4.MinNative(min, point);
            max = Vector4.MaxNative(max, point);
        }
        return new(min.X, min.Y, max.X, max.Y);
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

    private Face FaceOf(Vec3 normal, Vec3 corner, Rgba color)
    {
        var light = layer.MeanTexel * new Vector4(Lighting.On(normal.ToSingle(), layer.Look), 1);
        double perX = normal.X / frustum.Focal, perY = -normal.Y / frustum.Focal;
        var slope = new Vec3(perX, perY, -normal.Z - perX * frustum.MiddleX - perY * frustum.MiddleY);
        return new(normal.ToSingle(), (float)normal.Dot(corner), slope.ToSingle(), light, DepthBuffer.Painted(color.ToVector() * light));
    }

    /// <param name="Height">Of its plane above the cell's origin.</param>
    /// <param name="Slope">The normal's product with the line of sight through pixel (x, y) is Slope · (x, y, 1).</param>
    private readonly record struct Face(Vector3 Normal, float Height, Vector3 Slope, Vector4 Light, uint Painted);
}
