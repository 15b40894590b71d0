using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Tells where a scene will draw something, but not the attractor.</summary>
internal static class SceneAdvice
{
    /// <summary>Why the fractal's cells mislead, or null where they close in on it.</summary>
    public static string? WhyNotCells(Fractal fractal) => CellShrinkage.AllCellsShrink(fractal.Graph)
        ? null
        : $"subdivision cannot draw {fractal.Name}: some of its cells never shrink, so they cover more than the attractor.";
}
