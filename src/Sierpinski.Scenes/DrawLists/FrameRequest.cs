namespace Sierpinski.Scenes;

/// <summary>
/// Where a density picture's exposure comes from. The windows of a large one are first all added, then all drawn with the
/// sum kept.
/// </summary>
public enum Metering { Own, Add, Keep }

/// <param name="Window">The part of the canvas that is wanted: all of it, unless the picture is too large to draw at once.</param>
/// <param name="PixelScale">Widens lines and dots on a high-DPI screen.</param>
public readonly record struct FrameRequest(SceneSettings Scene, PixelSize Canvas, PixelRect Window, double PixelScale = 1)
{
    /// <summary>The frame may stop after this many more chaos points. Asking again adds to them.</summary>
    public long MostPoints { get; init; } = long.MaxValue;

    /// <summary>The share of the usual budget that a fractal with overlapping copies may spend on cells.</summary>
    public double Effort { get; init; } = 1;

    public Metering Metering { get; init; }
}
