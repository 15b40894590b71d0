using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// Remembers cells, to skip those that would draw the same pixels again. Maps that flatten, as in a fern's stem,
/// pile countless cells onto one line; maps that only turn or mirror come back to where they were.
/// </summary>
internal sealed class Repeats
{
    private const double ShortNeedle = 16;

    private readonly HashSet<ulong> seen = [];
    private Subdivision subdivision = null!;

    public void Reset(Subdivision of)
    {
        subdivision = of;
        seen.Clear();
    }

    /// <summary>Whether a cell like this one, to a third of a pixel or so, came before.</summary>
    public bool Holds(in Cell cell, Vec3 center, double radius, double pixels, int levelsLeft)
    {
        var fractal = subdivision.Fractal;
        bool isFlat = subdivision.HasFlatMaps && Flatness.IsFlat(cell.Map, fractal.Is3D);
        if (!isFlat && fractal.Shrink.Most < 0.98)
            return false;

        double perStep = radius > 0 ? Math.ScaleB(4, Math.ILogB(pixels / radius)) : 1e6;
        ulong key = (ulong)(cell.State * 65 + Math.Min(levelsLeft, 64));
        void Mix(Vec3 v)
        {
            for (int axis = 0; axis < 3; axis++)
                key = (key ^ (key >> 29) ^ (ulong)(long)Math.Round(v[axis] * perStep)) * 0x9E3779B97F4A7C15;
        }

        Mix(center);
        if (isFlat && pixels < ShortNeedle)
        {
            Mix(new(radius, 0));
        }
        else
        {
            Mix(cell.Map.X * fractal.Reach.Radius);
            Mix(cell.Map.Y * fractal.Reach.Radius);
            Mix(cell.Map.Z * fractal.Reach.Radius);
        }
        return !seen.Add(key);
    }
}
