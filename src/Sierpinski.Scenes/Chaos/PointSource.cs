using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>A point in the model's coordinates, laid out as the vertex shader reads it.</summary>
/// <param name="Code">Its colour code, from 0 to 1 in each channel.</param>
internal readonly record struct PointVertex(Vector3 Position, Rgba Code)
{
    /// <summary>One that is not plotted. Shaders cannot rely on NaN, and go by its alpha.</summary>
    public static PointVertex Rejected => new(new(float.NaN), default);
}

/// <summary>Has the generator play one fractal's games, a batch at a time.</summary>
internal sealed class PointSource
{
    public const int BatchPoints = 1 << 18;

    private readonly IGenerator generator;
    private readonly MapSystem? colorSystem;
    private readonly List<PointRoot> roots = [], colorRoots = [];
    private float[] planes = [];

    public PointSource(Fractal fractal, ColorCode code, IGenerator generator)
    {
        this.generator = generator;
        Fractal = fractal;
        System = new(fractal);
        Colors = new(fractal.Graph, code);
        if (code == ColorCode.None)
            return;

        // An address's colour is itself an IFS, in colour space. The picks depend on the seed alone, so the same games give it.
        var maps = new Affine[fractal.Maps.Count];
        for (int i = 0; i < maps.Length; i++)
            maps[i] = AsAffine(Colors.OfLabel(i));
        colorSystem = new(maps, is3D: true, fractal.Chain, default, fractal.SettleSteps);
    }

    public Fractal Fractal { get; }

    public MapSystem System { get; }

    public CellColors Colors { get; }

    public bool IsColored => colorSystem is not null;

    /// <summary>How many points the latest batch has.</summary>
    public int Count { get; private set; }

    /// <summary>The batch's x (0), y or z. A point is its pixel, or in 3D its pixel times its distance, and then that distance.</summary>
    public Span<float> Plane(int axis) => planes.AsSpan(axis * Count, Count);

    /// <summary>NaN for a point that the rule rejected.</summary>
    public Vector3 Point(int index) => new(planes[index], planes[Count + index], planes[2 * Count + index]);

    public Vector3 Code(int index) => IsColored ? new(planes[3 * Count + index], planes[4 * Count + index], planes[5 * Count + index]) : Vector3.One;

    /// <summary>Makes the next batch of the points between two numbers, as a frustum's pixels show them.</summary>
    /// <returns>The number that it got to.</returns>
    public long Play(PointShares shares, long from, long to, in Frustum frustum, CancellationToken cancel)
    {
        // Under a rule, a share plays more points than it keeps.
        to = Math.Min(to, from + BatchPoints);
        while (ListRoots(shares, from, to, frustum) > 2 * BatchPoints && to > from + 1)
            to = from + (to - from) / 2;
        Plot(cancel);
        return to;
    }

    /// <summary>Fills a vertex buffer with a stretch of one sequence.</summary>
    public void Fill(Span<PointVertex> vertices, int state, ulong seed, long first, CancellationToken cancel)
    {
        roots.Clear();
        colorRoots.Clear();
        roots.Add(new(Affine.Identity, state, seed, first, vertices.Length));
        colorRoots.Add(roots[0]);
        Count = vertices.Length;
        Plot(cancel);
        for (int i = 0; i < vertices.Length; i++)
        {
            var point = Fractal.Is3D ? Point(i) : Point(i) with { Z = 0 };
            vertices[i] = float.IsNaN(point.X) ? PointVertex.Rejected : new(point, IsColored ? Rgba.From(new(Code(i), 1)) : Rgba.White);
        }
    }

    /// <summary>Adds the points between two numbers to the hits of a frustum's pixels, without keeping them.</summary>
    public void Accumulate(PointShares shares, long from, long to, in Frustum frustum, Span<uint> hits, CancellationToken cancel)
    {
        ListRoots(shares, from, to, frustum);
        generator.Accumulate(System, CollectionsMarshal.AsSpan(roots), hits, frustum.Width, frustum.Height, cancel);
    }

    private static Affine AsAffine(in ColorMap map) => Affine.Scaling(map.Scale) with { Origin = map.Offset.ToDouble() };

    private long ListRoots(PointShares shares, long from, long to, in Frustum frustum)
    {
        roots.Clear();
        colorRoots.Clear();
        long count = 0;
        for (int i = 0; i < shares.Count; i++)
        {
            var (root, color) = shares.Part(i, from, to, frustum);
            if (root.Count == 0)
                continue;
            roots.Add(root);
            colorRoots.Add(root with { Map = AsAffine(color) });
            count += root.Count;
        }
        Count = (int)Math.Min(count, int.MaxValue);
        return count;
    }

    private void Plot(CancellationToken cancel)
    {
        int floats = Count * (IsColored ? 6 : 3);
        if (planes.Length < floats)
            planes = new float[floats * 5 / 4];
        generator.Plot(System, CollectionsMarshal.AsSpan(roots), Plane(0), Plane(1), Plane(2), cancel);
        if (colorSystem is not null)
            generator.Plot(colorSystem, CollectionsMarshal.AsSpan(colorRoots), Plane(3), Plane(4), Plane(5), cancel);
    }
}
