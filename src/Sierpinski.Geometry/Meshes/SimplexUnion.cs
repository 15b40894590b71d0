using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>
/// The true union of a gasket's or tetrahedron's cells, each scaled about its centre by 1 + E.
/// Two cells that met at a point now share a small copy of the base shape, E times a cell's size: the tip of each.
/// So the union is the cells with their tips cut off, and one such joint in each gap. For E below 1 nothing else touches.
/// </summary>
internal abstract class SimplexUnion : Mesh
{
    private readonly int depth;
    private readonly int[] mapOfCorner;
    private readonly Vec3[] corners;
    private readonly Vec3[] jointCorners;

    private protected SimplexUnion(PrintFrame frame, int depth, double overlap, int[] mapOfCorner) : base(frame, depth)
    {
        (this.depth, this.mapOfCorner) = (depth, mapOfCorner);
        corners = [.. frame.Corners.Select(frame.Map.Apply)];
        jointCorners = [.. frame.Corners.Select(corner => frame.Map.Turn(corner - frame.Centre) * Math.ScaleB(overlap, -depth))];
    }

    /// <summary>A joint's corners, from the point at which its two cells met.</summary>
    protected ReadOnlySpan<Vec3> JointCorners => jointCorners;

    /// <summary>Every corner of a cell is half a joint, but for the outer corners of the whole.</summary>
    protected BigInteger JointCount => (CellCount - 1) * corners.Length / 2;

    /// <summary>Null unless the fractal is a half-size copy in each corner of a triangle or tetrahedron.</summary>
    public static Mesh? TryCreate(PrintFrame frame, int depth, double overlap)
    {
        var fractal = frame.Fractal;
        int count = fractal.Is3D ? 4 : 3;
        if (frame.Corners.Count != count || fractal.CellCount(3) != count * count * count || fractal.LiveMaps.Length != count)
            return null;

        int[] mapOfCorner = [.. frame.Corners.Select(corner => Copies.IndexOf(frame, 0.5, corner / 2))];
        return mapOfCorner.Contains(-1) || mapOfCorner.Distinct().Count() < count ? null
            : fractal.Is3D ? new TetrahedronUnion(frame, depth, overlap, mapOfCorner)
            : new GasketUnion(frame, depth, overlap, mapOfCorner);
    }

    public sealed override void Emit(IMeshSink sink)
    {
        var tips = new Tip[corners.Length];
        for (int i = 0; i < tips.Length; i++)
            tips[i] = new(corners[i], AddVertices(sink, corners[i], jointCorners.AsSpan(i, 1)), Other: -1);
        Split(sink, tips, new int[depth], 0);
    }

    /// <summary>The vertices for these offsets from a point.</summary>
    protected abstract MeshVertex[] AddVertices(IMeshSink sink, Vec3 point, ReadOnlySpan<Vec3> offsets);

    /// <summary>Emits a cell without its tips, and each joint at a corner i for which i is below <see cref="Tip.Other"/>.</summary>
    protected abstract void EmitCell(IMeshSink sink, ReadOnlySpan<Tip> tips);

    private void Split(IMeshSink sink, ReadOnlySpan<Tip> tips, int[] address, int level)
    {
        if (level == depth)
        {
            sink.BeginCell(address);
            EmitCell(sink, tips);
            return;
        }

        // Corner j of child i meets corner i of child j, in the middle of the edge between them.
        int count = tips.Length;
        var children = new Tip[count * count];
        for (int i = 0; i < count; i++)
        {
            children[i * count + i] = tips[i];
            for (int j = 0; j < i; j++)
            {
                var middle = (tips[i].Point + tips[j].Point) / 2;
                var joint = AddVertices(sink, middle, jointCorners);
                (children[i * count + j], children[j * count + i]) = (new(middle, joint, i), new(middle, joint, j));
            }
        }
        for (int i = 0; i < count; i++)
        {
            address[level] = mapOfCorner[i];
            Split(sink, children.AsSpan(i * count, count), address, level + 1);
        }
    }

    /// <summary>A corner of a cell, and the vertices there: a joint's, or at an outer corner of the whole only its own.</summary>
    /// <param name="Other">Which of its corners the neighbour has here, or -1.</param>
    protected readonly record struct Tip(Vec3 Point, MeshVertex[] Vertices, int Other)
    {
        public bool IsJoint => Other >= 0;
    }
}
