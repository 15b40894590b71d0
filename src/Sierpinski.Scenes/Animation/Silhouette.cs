using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Which pixels of a tiny picture a fractal covers: enough to judge a view without drawing it.</summary>
internal sealed class Silhouette : ICellVisitor<bool>
{
    private const int LongerSide = 56;
    private const int MaxVisits = 60_000;

    /// <summary>In pixels. A cell of this radius marks the pixel under its middle.</summary>
    private const double SmallEnough = 0.7;

    /// <summary>In 3D, what lies further off than this is left out.</summary>
    private const double Furthest = 3 * View.Distance;

    private readonly CellGraph graph;
    private readonly View view;
    private readonly bool[,] isCovered;
    private int visits;

    /// <summary>The zoom must be slight enough for doubles.</summary>
    public Silhouette(SceneSettings scene, PixelSize canvas)
    {
        double shrink = (double)LongerSide / Math.Max(canvas.Width, canvas.Height);
        graph = scene.Fractal.Graph;
        view = new(scene, new((int)Math.Ceiling(canvas.Width * shrink), (int)Math.Ceiling(canvas.Height * shrink)));
        isCovered = new bool[view.Size.Width, view.Size.Height];
        var tree = new CellTree<bool>(graph);
        foreach (var root in graph.Roots)
            tree.Walk(new(view.FromModel * root.Map, root.Target, 0, false), this);
    }

    /// <summary>The covered pixels beside one that is not, from the middle of the picture, as shares of its width and height.</summary>
    public List<Vec3> Outline()
    {
        var (width, height) = view.Size;
        bool IsBare(int x, int y) => x >= 0 && x < width && y >= 0 && y < height && !isCovered[x, y];
        List<Vec3> outline = [];
        for (int y = 0; y < height; y++)
        {
            for (int x = 0; x < width; x++)
            {
                if (isCovered[x, y] && (IsBare(x - 1, y) || IsBare(x + 1, y) || IsBare(x, y - 1) || IsBare(x, y + 1)))
                    outline.Add(new((x + 0.5) / width - 0.5, (y + 0.5) / height - 0.5));
            }
        }
        return outline;
    }

    public Descent Visit(in Cell<bool> cell)
    {
        var node = graph.Nodes[cell.Node];
        var center = cell.Map.Apply(node.Bound.Center);
        double radius = cell.Map.Stretch * node.Bound.Radius;
        if (++visits > MaxVisits)
            return Descent.Stop;
        if (view.Is3D)
        {
            if (center.Z > radius || -center.Z - radius > Furthest)
                return Descent.Skip;
            if (-center.Z < 2 * radius)
                return radius > View.Distance / 10 ? Descent.Split : Descent.Skip;
            radius *= view.Focal / (-center.Z - radius);
        }

        var (x, y) = view.Project(center);
        var (width, height) = view.Size;
        if (Math.Abs(x - width / 2.0) > width / 2.0 + radius || Math.Abs(y - height / 2.0) > height / 2.0 + radius)
            return Descent.Skip;
        if (radius > SmallEnough && !node.IsLeaf)
            return Descent.Split;
        if (x >= 0 && x < width && y >= 0 && y < height)
            isCovered[(int)x, (int)y] = true;
        return Descent.Skip;
    }

    public bool Inherit(in Cell<bool> parent, int edge) => false;
}
