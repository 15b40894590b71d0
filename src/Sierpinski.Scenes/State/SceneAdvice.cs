using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Tells where a scene will draw something, but not the attractor.</summary>
internal static class SceneAdvice
{
    /// <summary>Why the fractal's cells mislead, or null where they close in on it.</summary>
    public static string? WhyNotCells(Fractal fractal)
    {
        if (!CellShrinkage.AllCellsShrink(fractal.Graph))
            return $"subdivision cannot draw {fractal.Name}: some of its cells never shrink, so they cover more than the attractor.";
        return fractal.IsPlain && ChaosBounds.CropsCells(fractal)
            ? $"subdivision cannot draw {fractal.Name} well: a map expands, so its cells reach far beyond the places where points fall."
            : null;
    }
}
