namespace Sierpinski.Geometry.Printing;

/// <summary>Raises a flat fractal into a body, on a base if one is asked for.</summary>
internal sealed class Plate
{
    /// <summary>How far a base reaches beyond what stands on it, in millimetres.</summary>
    public const double BaseMargin = 1;

    private const int MaxAttempts = 8;

    private readonly IndexedMesh mesh = new([], []);
    private readonly Region region;

    private Plate(Region region) => this.region = region;

    public static Body Of(PrintFrame frame, PrintOptions options, Work work)
    {
        var figure = new FlatFigure(frame, options, finest: options.MinWidth / 2, layerOf: null, work.Cancel);
        var sturdy = SturdyRegion.Of(figure, options, needsStruts: options.Base == 0, work.Part(0, 0.9));
        var region = sturdy.Region;
        for (int attempt = 1; attempt <= MaxAttempts; attempt++)
        {
            work.Report(0.9);
            var plate = new Plate(region);
            if (plate.TryRaise(frame.Thickness, options.Base) && plate.mesh.IsManifold())
            {
                // A crumb that rounding cut off the outline would be a second part.
                plate.mesh.KeepOuterShell();
                return new(BodyKind.Plate, plate.mesh, figure.Cells, sturdy.Narrowest) { Struts = sturdy.Struts, IsThickened = sturdy.IsThickened };
            }
            // Outlines that touch in a point would pinch the walls. A hair more joins them properly.
            region = region.Offset(attempt * region.Hair);
        }
        throw new InputException(
            $"the outline of {frame.Fractal.Name} is too fine to close at this depth. Lower the depth, or raise the minimum width.");
    }

    private bool TryRaise(double thickness, double baseThickness)
    {
        var (bottom, top) = AddWalls(region.Outlines, baseThickness, baseThickness + thickness);
        if (baseThickness == 0)
            return TryCap(top, PlateFace.Top) && TryCap(bottom, PlateFace.Bottom);

        var hull = region.Hull().Offset(Math.Max(BaseMargin, 8 * region.Hair));
        var (underside, rim) = AddWalls(hull.Outlines, 0, baseThickness);
        return TryCap(top, PlateFace.Top) && TryCap(underside, PlateFace.Bottom)
            && TryCap([.. rim, .. bottom.Select(ring => Enumerable.Reverse(ring).ToArray())], PlateFace.Top);
    }

    /// <summary>Returns the vertex numbers around each outline, at both heights.</summary>
    private (int[][] Bottom, int[][] Top) AddWalls(Vec3[][] outlines, double low, double high)
    {
        int[][] bottom = Array.ConvertAll(outlines, outline => AddRing(outline, low));
        int[][] top = Array.ConvertAll(outlines, outline => AddRing(outline, high));
        foreach (var (below, above) in bottom.Zip(top))
        {
            for (int i = 0; i < below.Length; i++)
            {
                int next = (i + 1) % below.Length;
                mesh.Facets.Add(new(below[i], below[next], above[next], PlateFace.Wall));
                mesh.Facets.Add(new(below[i], above[next], above[i], PlateFace.Wall));
            }
        }
        return (bottom, top);
    }

    private int[] AddRing(Vec3[] outline, double height)
    {
        mesh.Vertices.AddRange(outline.Select(point => point with { Z = height }));
        return [.. Enumerable.Range(mesh.Vertices.Count - outline.Length, outline.Length)];
    }

    private bool TryCap(int[][] rings, int face)
    {
        int[] vertices = [.. rings.SelectMany(ring => ring)], next = new int[vertices.Length];
        int first = 0;
        foreach (int count in rings.Select(ring => ring.Length))
        {
            for (int i = 0; i < count; i++)
                next[first + i] = first + (i + 1) % count;
            first += count;
        }
        var points = Array.ConvertAll(vertices, vertex => Askew(region.OnGrid(mesh.Vertices[vertex])));
        if (Triangulator.Triangulate(points, next) is not { } corners)
            return false;
        for (int i = 0; i < corners.Length; i += 3)
        {
            int a = vertices[corners[i]], b = vertices[corners[i + 1]], c = vertices[corners[i + 2]];
            mesh.Facets.Add(face == PlateFace.Top ? new(a, b, c, face) : new(a, c, b, face));
        }
        return true;
    }

    /// <summary>Turns and enlarges exactly. Rows of holes along the sweep line would make fans that take long to flip.</summary>
    private static GridPoint Askew(GridPoint point) => new(13 * point.X - 5 * point.Y, 5 * point.X + 13 * point.Y);
}
