using System.Numerics;
using System.Runtime.Intrinsics;

namespace Sierpinski.Scenes;

/// <summary>What a <see cref="ShadowCamera"/> sees, drawn on the processor in four parts at once.</summary>
internal sealed class ShadowMap
{
    public const int Quarters = 4;

    private const int Shrink = ShadowCamera.FloorShrink;

    private Vector4[] nearness = [];
    private float[] coverage = [], halfway = [];

    public int Side { get; private set; }

    public int FloorSide => Side / Shrink;

    /// <summary>For each texel, one over the distance from the light at four samples; 0 where nothing is.</summary>
    public ReadOnlySpan<Vector4> Nearness => nearness.AsSpan(0, Side * Side);

    /// <summary>The share of the light that is blocked, blurred. The floor lies behind everything, so it needs no distances.</summary>
    public ReadOnlySpan<float> Coverage => coverage.AsSpan(0, FloorSide * FloorSide);

    public void Resize(int side)
    {
        Side = side;
        if (nearness.Length >= side * side)
            return;
        nearness = new Vector4[side * side];
        coverage = new float[FloorSide * FloorSide];
        halfway = new float[coverage.Length];
    }

    public PixelRect AreaOf(int quarter) => new(quarter % 2 * Side / 2, quarter / 2 * Side / 2, Side / 2, Side / 2);

    public void Take(int quarter, DepthBuffer depths)
    {
        var (left, top, width, height) = AreaOf(quarter);
        for (int row = 0; row < height; row++)
        {
            var from = depths.Row(row);
            from.CopyTo(nearness.AsSpan((top + row) * Side + left));
            var sums = coverage.AsSpan((top + row) / Shrink * FloorSide + left / Shrink, width / Shrink);
            if (row % Shrink == 0)
                sums.Clear();
            for (int column = 0; column < sums.Length; column++)
            {
                var covered = Vector128<int>.Zero;
                foreach (var samples in from.Slice(column * Shrink, Shrink))
                    covered -= Vector128.GreaterThan(samples.AsVector128(), Vector128<float>.Zero).AsInt32();
                sums[column] += Vector128.Sum(covered) / (4f * Shrink * Shrink);
            }
        }
    }

    /// <summary>Call this when all the quarters are in.</summary>
    public void BlurCoverage()
    {
        int side = FloorSide;
        // The map's border is empty, so rows may run into each other.
        for (int i = 1; i < side * side - 1; i++)
            halfway[i] = (coverage[i - 1] + 2 * coverage[i] + coverage[i + 1]) / 4;
        for (int i = side; i < side * side - side; i++)
            coverage[i] = (halfway[i - side] + 2 * halfway[i] + halfway[i + side]) / 4;
    }
}
