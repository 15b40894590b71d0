using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sierpinski.Geometry.Printing;

internal enum BodyKind { Plate, TrueUnion, DistanceField }

/// <summary>Any fractal as one closed, manifold, outward-facing body that stands on a flat face. It is held in memory.</summary>
internal sealed class Body : Mesh
{
    private const int FacetsPerStep = 16;

    public Body(BodyKind kind, IndexedMesh mesh, CellList cells, double narrowest) : base(cells.Count)
    {
        mesh.RoundToFloats();
        Kind = kind;
        Triangles = mesh;
        StoppedAt = cells.StoppedAt;
        Narrowest = narrowest;
    }

    public BodyKind Kind { get; }

    public IndexedMesh Triangles { get; }

    /// <inheritdoc cref="CellList.StoppedAt"/>
    public double? StoppedAt { get; }

    public double Narrowest { get; }

    public int Struts { get; init; }

    /// <summary>How many closed hollows were filled.</summary>
    public int Hollows { get; init; }

    /// <summary>Whether anything had to be thickened to reach the minimum width.</summary>
    public bool IsThickened { get; init; }

    /// <summary>The step of a distance field.</summary>
    public double? Resolution { get; init; }

    /// <summary>Whether a disc was put under a body that ended in a tip.</summary>
    public bool HasFoot { get; init; }

    /// <summary>The area that touches the bed.</summary>
    public double Footprint
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            double area = 0;
            foreach (var facet in Triangles.Facets)
                area -= IsOnBed(facet) ? Triangles.AreaVector(facet).Z : 0;
            return area;
        }
    }

    public override BigInteger VertexCount => Triangles.Vertices.Count;

    public override BigInteger TriangleCount => Triangles.Facets.Count;

    public override double? JointWidth => Narrowest;

    internal override double Steps => Triangles.Facets.Count / FacetsPerStep + 1;

    /// <exception cref="TooManyCellsException"/>
    /// <exception cref="InputException">There is nothing to make, or too much for the memory.</exception>
    public static Body Of(PrintFrame frame, PrintOptions options, Work work) => KindFor(frame.Fractal) switch
    {
        BodyKind.Plate => Plate.Of(frame, options, work),
        BodyKind.TrueUnion => TrueUnion.TryOf(frame, options, work) ?? FieldBody.Of(frame, options, work.Part(1, 1)),
        _ => FieldBody.Of(frame, options, work),
    };

    /// <summary>The way that is tried first. A union whose cells are too crowded gets a distance field after all.</summary>
    public static BodyKind KindFor(Fractal fractal) =>
        !fractal.Is3D ? BodyKind.Plate : TrueUnion.Suits(fractal.Graph) ? BodyKind.TrueUnion : BodyKind.DistanceField;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Emit(IMeshSink sink)
    {
        var vertices = new MeshVertex[Triangles.Vertices.Count];
        for (int i = 0; i < vertices.Length; i++)
            vertices[i] = sink.Add(Triangles.Vertices[i]);
        for (int i = 0; i < Triangles.Facets.Count; i++)
        {
            // Its faces run across many cells, so they have no address.
            if (i % FacetsPerStep == 0)
                sink.BeginCell([]);
            var (a, b, c, face) = Triangles.Facets[i];
            sink.Triangle(vertices[a], vertices[b], vertices[c], face);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsOnBed(Facet facet) =>
        Triangles.Vertices[facet.A].Z == 0 && Triangles.Vertices[facet.B].Z == 0 && Triangles.Vertices[facet.C].Z == 0;
}
