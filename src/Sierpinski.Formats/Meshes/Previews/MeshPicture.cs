using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Geometry;
using Sierpinski.Geometry.Printing;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>
/// Draws the very triangles that a file will hold, in parallel projection. The renderers draw cells and not meshes, and a mesh
/// that streams past may be too large to keep, so this has a small depth buffer of its own.
/// </summary>
internal sealed class MeshPicture : IMeshSink
{
    private const int StepsPerReport = 4096;

    /// <summary>As a share of the picture: how far around a pixel nearer things darken it.</summary>
    private const float OcclusionReach = 0.02f;

    private static readonly Vector3 Light = Vector3.Normalize(new(-0.45f, 0.6f, 0.66f));
    private static readonly Vector3 Lit = new(1, 0.86f, 0.62f), Unlit = new(0.36f, 0.2f, 0.16f);

    private readonly Mesh mesh;
    private readonly Work work;
    private readonly PixelSize size;
    private readonly float[] nearest;
    private readonly float[] brightness;
    private Affine toPicture = Affine.Identity;
    private Aabb box = Aabb.Empty;
    private bool isDrawing;
    private long steps;

    private MeshPicture(Mesh mesh, PixelSize size, Work work)
    {
        this.mesh = mesh;
        this.size = size;
        this.work = work;
        nearest = new float[size.Width * size.Height];
        brightness = new float[nearest.Length];
        Array.Fill(nearest, float.MinValue);
    }

    /// <summary>The picture, and the mesh's size in millimetres.</summary>
    /// <param name="view">X is the eye's degrees above the bed, and Y how far the bed is turned.</param>
    public static (Image Image, Vec3 Size) Draw(Mesh mesh, Rotation view, PixelSize size, Work work)
    {
        var picture = new MeshPicture(mesh, size, work);
        mesh.Emit(picture);

        // The bed's Z becomes the picture's Y. One scale serves every turn of the bed, so that it does not pump.
        var whole = picture.box;
        var turn = Affine.RotationX(view.X) * Affine.RotationY(view.Y) * Affine.RotationX(-90);
        var (sin, cos) = double.SinCosPi(view.X / 180);
        double across = (whole.Size with { Z = 0 }).Length, tall = across * Math.Abs(sin) + whole.Size.Z * cos;
        double scale = Math.Min(size.Width / across, size.Height / tall);
        picture.toPicture =
            Affine.Translation(new(size.Width / 2.0, size.Height / 2.0)) * Affine.Scaling(scale) * turn * Affine.Translation(-whole.Center);
        picture.isDrawing = true;
        mesh.Emit(picture);
        return (picture.Shaded(), whole.Size);
    }

    void IMeshSink.BeginCell(ReadOnlySpan<int> address)
    {
        if (++steps % StepsPerReport == 0)
            work.Report(steps / (2 * mesh.Steps));
    }

    MeshVertex IMeshSink.Add(Vec3 position)
    {
        if (!isDrawing)
            box = box.With(new(position, position));
        var (x, y, z) = toPicture.Apply(position);
        return new(0, new((float)x, (float)y, (float)z));
    }

    void IMeshSink.Triangle(in MeshVertex a, in MeshVertex b, in MeshVertex c, int face)
    {
        if (isDrawing)
            Rasterise(a.Position, b.Position, c.Position);
    }

    private static float Side(Vector3 from, Vector3 to, float x, float y) => (to.X - from.X) * (y - from.Y) - (to.Y - from.Y) * (x - from.X);

    private void Rasterise(Vector3 a, Vector3 b, Vector3 c)
    {
        var normal = Vector3.Cross(b - a, c - a);
        if (!(normal.Z > 0))
            return;
        float shade = 0.5f + 0.5f * Vector3.Dot(Vector3.Normalize(normal), Light);
        Vector3 low = Vector3.Min(a, Vector3.Min(b, c)), high = Vector3.Max(a, Vector3.Max(b, c));
        for (int y = Math.Max(0, (int)MathF.Ceiling(low.Y)); y <= high.Y && y < size.Height; y++)
        {
            for (int x = Math.Max(0, (int)MathF.Ceiling(low.X)); x <= high.X && x < size.Width; x++)
            {
                float shareA = Side(b, c, x, y), shareB = Side(c, a, x, y), shareC = Side(a, b, x, y);
                if (shareA < 0 || shareB < 0 || shareC < 0)
                    continue;
                float depth = (shareA * a.Z + shareB * b.Z + shareC * c.Z) / (shareA + shareB + shareC);
                int at = (size.Height - 1 - y) * size.Width + x;
                if (depth > nearest[at])
                    (nearest[at], brightness[at]) = (depth, shade * shade);
            }
        }
    }

    private Image Shaded()
    {
        byte[] pixels = new byte[4 * nearest.Length];
        for (int at = 0; at < nearest.Length; at++)
        {
            var color = nearest[at] == float.MinValue
                ? PreviewColors.Backdrop
                : Rgba.From(new(Vector3.Lerp(Unlit, Lit, brightness[at]) * Openness(at % size.Width, at / size.Width), 1));
            PreviewColors.Set(pixels, at, color);
        }
        return new(size.Width, size.Height, pixels);
    }

    /// <summary>Ambient occlusion: a pixel is darker the further it lies behind the middle of each pair around it.</summary>
    private float Openness(int x, int y)
    {
        int reach = Math.Max(1, (int)(OcclusionReach * size.Height));
        ReadOnlySpan<(int X, int Y)> pairs = [(reach, 0), (0, reach), (reach / 3, reach / 3), (reach / 3, -reach / 3)];
        float own = nearest[y * size.Width + x], hidden = 0;
        float Depth(int atX, int atY) => nearest[Math.Clamp(atY, 0, size.Height - 1) * size.Width + Math.Clamp(atX, 0, size.Width - 1)];
        foreach (var (dx, dy) in pairs)
            hidden += Math.Clamp((Depth(x + dx, y + dy) / 2 + Depth(x - dx, y - dy) / 2 - own) / reach, 0, 1);
        return 1 - 0.6f * hidden / pairs.Length;
    }
}

/// <summary>What the previews of prints and cuts share.</summary>
internal static class PreviewColors
{
    public static Rgba Backdrop => new(11, 12, 17);

    public static void Set(byte[] pixels, int at, Rgba color) => MemoryMarshal.Write(pixels.AsSpan(4 * at), color);
}
