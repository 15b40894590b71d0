using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>What a gasket loses is self-similar too: its middle triangle, and what each of its three copies loses.</summary>
internal static class GasketHoles
{
    private const int Gasket = 0, Hole = 1;

    public static CellGraph GraphOf(Fractal gasket)
    {
        var whole = gasket.Graph.Nodes[Gasket];
        var hole = gasket.Base.Midpoints();
        var middle = (hole.Vertices[0] + hole.Vertices[1] + hole.Vertices[2]) / 3;
        var bound = new Ball(middle, hole.Vertices.Max(corner => (corner - middle).Length));
        var inPlace = new Edge(Hole, ExactAffine.Toward(default, 1, is3D: false), Weight: 1, Label: whole.Edges.Length);
        return new(is3D: false, [new(whole.Bound, Shape: null, [inPlace, .. whole.Edges]), new(bound, hole, [])], gasket.Graph.Roots);
    }
}
