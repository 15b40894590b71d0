using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Compute;

namespace Sierpinski.Scenes;

/// <summary>The eye-dome lighting that <see cref="DotStyle.DomeRadius"/> tells of. shaders/gpu/eye_dome.frag has the same.</summary>
internal sealed class EyeDome(int threads) : IJob
{
    private const int DotsPerTask = 1 << 13;
    private const float Strength = 0.19f;

    /// <summary>At several distances, and furthest above and to the left, where the light seems to come from.</summary>
    private static readonly Vector2[] Around =
        [new(0, -1), new(0.35f, -0.35f), new(0.8f, 0), new(0.2f, 0.2f), new(0, 0.6f), new(-0.3f, 0.3f), new(-0.9f, 0), new(-0.5f, -0.5f)];

    private readonly List<(int Cell, float Distance, Rgba Color)> unlit = [];
    private readonly int[] offsets = new int[Around.Length];
    private float[] distances = [];
    private List<Dot> dots = [];
    private float depth;
    private int cellCount;

    public void Clear(DotStyle style, PixelSize grid)
    {
        unlit.Clear();
        depth = style.DomeDepth;
        cellCount = grid.Width * grid.Height;
        if (distances.Length < cellCount)
            distances = new float[cellCount];
        else
            Array.Clear(distances, 0, cellCount);
        // The grid's margin is wider than these reach, so no dot in sight looks into another row.
        for (int i = 0; i < offsets.Length; i++)
        {
            var step = Around[i] * style.DomeRadius + new Vector2(0.5f);
            offsets[i] = (int)MathF.Floor(step.Y) * grid.Width + (int)MathF.Floor(step.X);
        }
    }

    /// <summary>Call this for each dot, which must be nearer than its cell's last.</summary>
    public void Add(int cell, float distance, Rgba color)
    {
        distances[cell] = distance;
        unlit.Add((cell, distance, color));
    }

    public void Light(List<Dot> added, CancellationToken cancel)
    {
        dots = added;
        WorkerPool.Run(this, (unlit.Count + DotsPerTask - 1) / DotsPerTask, threads, cancel);
    }

    void IJob.Run(long task, int worker)
    {
        var lit = CollectionsMarshal.AsSpan(dots);
        for (int i = (int)task * DotsPerTask; i < Math.Min(unlit.Count, (task + 1) * DotsPerTask); i++)
        {
            var (cell, distance, color) = unlit[i];
            float hidden = 0;
            foreach (int offset in offsets)
            {
                float other = distances[Math.Clamp(cell + offset, 0, cellCount - 1)];
                float nearer = other > 0 ? Math.Max(distance - other, 0) : 0;
                hidden += nearer / (nearer + depth);
            }
            lit[i] = lit[i] with { Color = Rgba.From(color.ToVector() * new Vector4(new Vector3(MathF.Exp(-Strength * hidden)), 1)) };
        }
    }
}
