using System.Numerics;
using System.Runtime.InteropServices;

namespace Sierpinski.Scenes;

/// <summary>
/// A square of the picture. Tiles share out the work among threads, keep it in the cache, let the window breathe
/// between draws, and make a picture's size independent of the driver's limits.
/// </summary>
public sealed class Tile
{
    public const int Side = 256;

    private Rgba[]? splats;
    private float[]? nearness;

    public PaneLook Look { get; private set; } = null!;

    /// <summary>On the canvas.</summary>
    public PixelRect Area { get; private set; }

    public Matrix4x4 ClipFromView
    {
        get
        {
            float nearest = float.MaxValue;
            foreach (ref readonly var corner in Look.View.Is3D ? CollectionsMarshal.AsSpan(Triangles) : [])
                nearest = Math.Min(nearest, -corner.Position.Z);
            return Frustum.ClipFromView(nearest);
        }
    }

    /// <summary>The cells that are large enough to be polygons.</summary>
    public List<Vertex> Triangles { get; } = [];

    public bool HasDust { get; internal set; }

    /// <summary>The splat buffer: the cells that are not, or the points, as rows of pixels with premultiplied alpha.</summary>
    public Span<Rgba> Dust => (splats ??= new Rgba[Side * Side]).AsSpan(0, Area.Width * Area.Height);

    /// <summary>One over the distance of a solid's splats.</summary>
    public Span<float> Nearness => (nearness ??= new float[Side * Side]).AsSpan(0, Area.Width * Area.Height);

    internal Frustum Frustum => Look.FrustumOf(Area);

    /// <summary>The part of the tile that its triangles may touch, from its own top left corner.</summary>
    internal PixelRect BoundsOfTriangles()
    {
        var whole = PixelRect.All(Area.Size);
        var toPixel = Frustum.PixelFromView.ToSingle();
        bool is3D = Look.View.Is3D;
        Vector2 min = new(Side), max = default;
        foreach (ref readonly var corner in CollectionsMarshal.AsSpan(Triangles))
        {
            var point = toPixel.Apply(corner.Position);
            if (is3D && point.Z < View.Near)
                return whole;
            var pixel = Vector2.ClampNative(point.AsVector2() / (is3D ? point.Z : 1), default, new(Side));
            min = Vector2.MinNative(min, pixel);
            max = Vector2.MaxNative(max, pixel);
        }
        // A pixel to spare on each side allows for the driver's rounding.
        return whole.Intersect(new((int)min.X - 1, (int)min.Y - 1, (int)max.X - (int)min.X + 3, (int)max.Y - (int)min.Y + 3));
    }

    internal void Reset(PaneLook look, PixelRect area)
    {
        (Look, Area, HasDust) = (look, area, false);
        Triangles.Clear();
    }
}
