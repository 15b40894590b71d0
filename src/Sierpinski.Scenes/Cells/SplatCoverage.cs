using static Sierpinski.Scenes.LevelOfDetail;

namespace Sierpinski.Scenes;

/// <summary>
/// How many pixels a tiny flat cell covers. True area tends to 0 with depth, so coverage goes as the radius to the power of
/// the fractal's dimension instead. A cell's children then cover what it covers: detail neither fades with depth nor pulses with zoom.
/// shaders/gpu/coverage.glsl has the same.
/// </summary>
internal readonly record struct SplatCoverage(double Dimension, double LineWidth)
{
    /// <summary>Keeps cells that have collapsed to points in sight.</summary>
    public const double MinRadius = 0.05;

    /// <summary>A sparse fractal covers little of any pixel and would look dim, so its splats count this many times.</summary>
    public double SplatBoost => 1 + Math.Clamp(2.4 * (1.9 - Dimension), 0, 0.75);

    /// <summary>What a polygon of <see cref="MinExactRadius"/> has by its true area. The boost blends from this, so that no depth is dim.</summary>
    public double PolygonBoost => Math.Pow(MinExactRadius / MinPolygonRadius, 2 - Math.Min(Dimension, 2));

    /// <summary>What a cell of <see cref="MinPolygonRadius"/> covers as a polygon or a line.</summary>
    public double AtThreshold(PrototypeMesh mesh, bool isFlat)
    {
        double scale = MinPolygonRadius / mesh.Bound.Radius;
        if (isFlat)
            return 2 * MinPolygonRadius * LineWidth;
        // The ends of a piece of curve may be close together although it is long.
        return mesh.Faces.Length == 0 ? Math.Max(mesh.Measure, 1.2 * mesh.Bound.Radius) * scale * LineWidth : mesh.Measure * scale * scale;
    }

    /// <summary>What a splat covers, as a share of <see cref="AtThreshold"/>.</summary>
    public double Falloff(double radius, bool isLine) =>
        (isLine ? 1 : Boost(radius)) * Math.Pow(Math.Max(radius, MinRadius) / MinPolygonRadius, Dimension);

    /// <summary>How much of <see cref="CellLayer.SplatSpreadOf"/> a step of this size needs.</summary>
    public static float Spreading(double radius) => (float)Math.Clamp(4 * (radius - 0.5), 0, 1);

    /// <summary>The factor that widens a polygon below <see cref="MinExactRadius"/> to the coverage that a splat would have.</summary>
    public double Widening(double radius) =>
        Math.Sqrt(Boost(radius) / Math.Pow(radius / MinPolygonRadius, 2 - Math.Min(Dimension, 2)));

    /// <summary>The factor that takes a gap of some pixels off a large polygon. Small ones keep their size, or they would fade.</summary>
    public static double Narrowing(double radius, double gap) => 1 - gap / radius * Math.Clamp((radius - MinExactRadius) / (6 * gap), 0, 1);

    private double Boost(double radius)
    {
        double way = Math.Clamp(Math.Log(MinExactRadius / Math.Max(radius, MinRadius)) / Math.Log(MinExactRadius / FlatLeafRadius), 0, 1);
        return double.Lerp(PolygonBoost, SplatBoost, way);
    }
}
