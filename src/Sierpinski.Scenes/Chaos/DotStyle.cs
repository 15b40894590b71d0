namespace Sierpinski.Scenes;

/// <summary>
/// How points become dots. They pass through an occupancy grid, which drops those that land where a dot already is,
/// so that ten million cost no more to draw than the pixels they cover. In 3D a point gets through if it is nearer than the last.
/// </summary>
/// <param name="Size">In pixels.</param>
/// <param name="DepthSteps">How many distances the grid tells apart.</param>
/// <param name="FadeRate">How much opacity a dot in space loses for each unit of distance: a cloud's depth cue.</param>
/// <param name="MiddleOpacity">The opacity at the distance of the camera's centre.</param>
internal readonly record struct DotStyle(float Size, DotShape Shape, int DepthSteps, float FadeRate, float MiddleOpacity)
{
    /// <summary>
    /// Eye-dome lighting (Boucheny, 2009) darkens a dot for each neighbour that is nearer, which gives a cloud its form with no normals.
    /// This is how far off those neighbours are, in cells of the grid; 0 for no such lighting.
    /// </summary>
    public float DomeRadius { get; init; }

    /// <summary>The distance by which a neighbour must be nearer to count half.</summary>
    public float DomeDepth { get; init; }

    /// <summary>In 3D, points are spent no further off than this. The many cells beyond would take them all.</summary>
    public const float Furthest = 3 * (float)View.Distance;

    /// <summary>A power of two. With a whole margin, that makes the grid the same in every window of a large picture.</summary>
    public float CellsPerPixel => MathF.ScaleB(1, Math.Clamp(-Math.ILogB(Size / 1.4), -3, 0));

    /// <summary>How many pixels the grid stands out on each side.</summary>
    public float Margin => 8 * MathF.Ceiling(Size / 16 + 0.25f + DomeRadius / (8 * CellsPerPixel));

    /// <summary>How far from its centre a dot's shape goes.</summary>
    public float Extent => Math.Max(Size, 1) / 2 * (Shape == DotShape.Triangle ? 1.3f : 1);

    public static DotStyle Of(SceneSettings scene, in View view, double pixelScale)
    {
        float size = (float)(scene.DotSize * pixelScale);
        if (scene.Look == Look.Classic || !view.Is3D)
            return new(size, scene.DotShape, DepthSteps: 63, FadeRate: 0.46f, MiddleOpacity: 0.607f);

        var style = new DotStyle(size, scene.DotShape, DepthSteps: 254, FadeRate: 0.3f / (float)view.FitRadius, MiddleOpacity: 0.8f);
        double pixels = Math.Min(view.Size.Width, view.Size.Height) / 90.0;
        return style with { DomeRadius = (float)Math.Max(2, pixels * style.CellsPerPixel), DomeDepth = 0.06f * (float)view.FitRadius };
    }

    public PixelSize GridFor(PixelSize window) =>
        new((int)((window.Width + 2 * Margin) * CellsPerPixel) + 1, (int)((window.Height + 2 * Margin) * CellsPerPixel) + 1);

    /// <summary>shaders/gpu/fade.glsl has the same.</summary>
    public float OpacityAt(float distance) =>
        Math.Clamp(MiddleOpacity - FadeRate * (distance - (float)View.Distance), 0.2f * (1 - distance / Furthest) + 0.08f, 1);
}
