using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>Each cell as a closed shell of its own. A 2D cell is raised into a prism.</summary>
public sealed class CellMesh : Mesh
{
    private readonly PrintFrame frame;
    private readonly int depth;
    private readonly Vec3[] corners;
    private readonly int[][] faces;

    public CellMesh(PrintFrame frame, int depth) : base(frame, depth)
    {
        (this.frame, this.depth) = (frame, depth);
        int n = frame.Corners.Count;
        corners = frame.Fractal.Is3D ? [.. frame.Corners] : [.. frame.Corners, .. frame.Corners.Select(corner => corner with { Z = 1 })];
        faces = frame.Fractal.Is3D
            ? [.. frame.Fractal.Base.Faces]
            : [[.. Enumerable.Range(n, n)], [.. Enumerable.Range(0, n).Reverse()], .. Enumerable.Range(0, n).Select(i => new[] { i, (i + 1) % n, n + (i + 1) % n, n + i })];
    }

    public override BigInteger VertexCount => CellCount * corners.Length;

    public override BigInteger TriangleCount => CellCount * faces.Sum(face => face.Length - 2);

    /// <summary>Whether <see cref="Emit"/> has met cells with no area or volume, and widened them.</summary>
    public bool HasFlatCells { get; private set; }

    public override void Emit(IMeshSink sink)
    {
        var vertices = new MeshVertex[corners.Length];
        var polygon = new MeshVertex[corners.Length];
        for (var cells = new CellWalk(frame.Fractal, depth, frame.Map); cells.MoveNext();)
        {
            var map = cells.Map;
            HasFlatCells |= frame.WidenCell(ref map);
            if (!frame.Fractal.Is3D)
                map = map with { Z = new(0, 0, frame.Thickness) };

            sink.BeginCell(cells.Address);
            for (int i = 0; i < corners.Length; i++)
                vertices[i] = sink.Add(map.Apply(corners[i]));

            // A mirror turns anticlockwise into clockwise.
            bool mirrored = map.Determinant < 0;
            for (int face = 0; face < faces.Length; face++)
            {
                for (int i = 0; i < faces[face].Length; i++)
                    polygon[i] = vertices[faces[face][i]];
                Polygon(sink, polygon.AsSpan(0, faces[face].Length), frame.Fractal.Is3D ? face : Math.Min(face, PlateFace.Wall), mirrored);
            }
        }
    }
}

/// <summary>The faces that a plate has, for colouring.</summary>
internal static class PlateFace
{
    public const int Top = 0, Bottom = 1, Wall = 2;
}
