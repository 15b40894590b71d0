using System.Numerics;

namespace Sierpinski.Scenes;

/// <summary>The ambient occlusion map, drawn on the processor: how near a solid is, blurred by four amounts.</summary>
public sealed class Relief
{
    private const int LongerSide = OcclusionCamera.LongerSide;

    private readonly Vector4[] texels = new Vector4[LongerSide * LongerSide];
    private readonly Vector2[] blurred = new Vector2[LongerSide * LongerSide], halfway = new Vector2[LongerSide * LongerSide];

    public PixelSize Size { get; private set; }

    /// <summary>The mean nearness (one over the distance) within each of the four radii.</summary>
    public ReadOnlySpan<Vector4> Texels => texels.AsSpan(0, Size.Width * Size.Height);

    /// <summary>The blurs' radii, as shares of the distance.</summary>
    public Vector4 Radii { get; private set; }

    /// <summary>The map's width and height, in the pane's own: a little over 1 where the proportions differ.</summary>
    public Vector2 Extent { get; private set; }

    internal void Blur(DepthBuffer depths, in OcclusionCamera camera)
    {
        Size = camera.Frustum.Size;
        Radii = camera.Radii;
        Extent = camera.Extent;

        // Carrying the coverage along keeps the background out of the mean.
        int count = 0;
        for (int row = 0; row < Size.Height; row++)
        {
            foreach (var samples in depths.Row(row))
                blurred[count++] = new(Vector4.Sum(samples), Vector4.CountWhereAllBitsSet(Vector4.GreaterThan(samples, default)));
        }

        // Blurring again with twice the spacing doubles the radius at the same cost.
        Spread(1);
        for (int channel = 0; channel < 4; channel++)
        {
            Spread(2 << channel);
            for (int i = 0; i < count; i++)
                texels[i][channel] = blurred[i].X / Math.Max(blurred[i].Y, 1e-9f);
        }
    }

    private void Spread(int spacing)
    {
        var (width, height) = Size;
        for (int row = 0; row < height; row++)
        {
            var from = blurred.AsSpan(row * width, width);
            var to = halfway.AsSpan(row * width, width);
            for (int x = 0; x < width; x++)
                to[x] = from[Math.Max(x - spacing, 0)] + 2 * from[x] + from[Math.Min(x + spacing, width - 1)];
        }
        for (int row = 0; row < height; row++)
        {
            int above = Math.Max(row - spacing, 0) * width, here = row * width, below = Math.Min(row + spacing, height - 1) * width;
            for (int x = 0; x < width; x++)
                blurred[here + x] = halfway[above + x] + 2 * halfway[here + x] + halfway[below + x];
        }
    }
}
