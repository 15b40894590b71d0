using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// Remembers cells, to skip those that would draw the same pixels again. Maps that flatten, as in a fern's stem,
/// pile countless cells onto one line; maps that only turn or mirror come back to where they were.
/// </summary>
internal sealed class DuplicateFilter
{
    /// <summary>Below this radius in pixels, the direction of a flat cell hardly shows.</summary>
    private const double ShortNeedle = 16;

    private const double HardlyShrinking = 0.98;
    private const int ManyLevels = 64;

    private readonly HashSet<ulong> seen = [];

    public void Clear() => seen.Clear();

    /// <summary>Whether a cell like this one, to a third of a pixel or so, came before.</summary>
    /// <param name="pixels">The cell's radius on screen.</param>
    public bool HasSeen(PatchLibrary library, in Cell<ColorMap> cell, double pixels, int levelsLeft)
    {
        bool isFlat = library.HasFlatMaps && Flatness.IsFlat(cell.Map, library.Graph.Is3D);
        if (!isFlat && library.Fractal.Shrink.Most < HardlyShrinking)
            return false;

        var bound = library.Graph.Nodes[cell.Node].Bound;
        double radius = cell.Map.Stretch * bound.Radius;
        double stepsPerUnit = radius > 0 ? Math.ScaleB(4, Math.ILogB(pixels / radius)) : 1e6;
        ulong key = (ulong)(cell.Node * (ManyLevels + 1) + Math.Min(levelsLeft, ManyLevels));
        key = Mix(key, cell.Map.Apply(bound.Center) * stepsPerUnit);
        if (isFlat && pixels < ShortNeedle)
            return !seen.Add(Mix(key, new(radius * stepsPerUnit, 0)));

        foreach (var axis in (ReadOnlySpan<Vec3>)[cell.Map.X, cell.Map.Y, cell.Map.Z])
            key = Mix(key, axis * (bound.Radius * stepsPerUnit));
        return !seen.Add(key);
    }

    private static ulong Mix(ulong key, Vec3 steps)
    {
        for (int axis = 0; axis < 3; axis++)
            key = (key ^ (key >> 29) ^ (ulong)(long)Math.Round(steps[axis])) * 0x9E3779B97F4A7C15;
        return key;
    }
}
