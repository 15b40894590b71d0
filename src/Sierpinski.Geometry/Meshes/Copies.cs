namespace Sierpinski.Geometry;

/// <summary>Recognises the classic fractals by their maps, so that one from a user's file counts too.</summary>
internal static class Copies
{
    /// <summary>Files spell a third as 0.333.</summary>
    private const double Tolerance = 2e-3;

    /// <summary>The live map that takes the base shape where p → scale·p + shift does, or -1.</summary>
    public static int IndexOf(PrintFrame frame, double scale, Vec3 shift)
    {
        double near = Tolerance * frame.Corners.Max(corner => (corner - frame.Corners[0]).Length);
        for (int i = 0; i < frame.Fractal.Maps.Count; i++)
        {
            var map = frame.Fractal.Maps[i];
            if (frame.Fractal.Rows[i].Weight > 0 && frame.Corners.All(corner => (map.Apply(corner) - (corner * scale + shift)).Length <= near))
                return i;
        }
        return -1;
    }
}
