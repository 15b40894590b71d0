using System.Numerics;
using System.Runtime.InteropServices;
using Sierpinski.Scenes;
using Silk.NET.OpenGL;

namespace Sierpinski.Rendering;

/// <summary>Keeps patches and their meshes on the card, and makes the instanced draw calls.</summary>
internal sealed class PatchPainter(Graphics graphics) : IDisposable
{
    /// <summary>The length of the shaders' arrays. A solid's hull has at most 32 corners, and so at most 60 faces.</summary>
    private const int MaxFaces = 64;

    private const int VerticesPerEdge = 6;

    private readonly ResidentCache<PatchPart, BufferTexture> parts = new(maxBytes: 192 << 20, maxIdle: 128);
    private readonly ResidentCache<(PrototypeMesh, CellPrimitive), BufferTexture> meshes = new(maxBytes: 16 << 20, maxIdle: 32);
    private readonly VertexBuffer<Instance> instances = new(
        graphics, VertexField.Floats(3), VertexField.Floats(3), VertexField.Floats(3), VertexField.Floats(3), VertexField.Floats(4));

    private PatchLibrary? library;
    private CellLayer layer = null!;
    private InstanceList list = null!;
    private bool hasNewLibrary;

    public void Upload(CellLayer cells, InstanceList view)
    {
        layer = cells;
        list = view;
        hasNewLibrary |= library != cells.Patches;
        library = cells.Patches;
        instances.Upload(view.Instances);
    }

    public void DrawMeshes(ShaderProgram program, in DrawCall call)
    {
        var mesh = call.Part.Mesh;
        bool isFaces = call.Primitive == CellPrimitive.Faces;
        var key = (mesh, call.Primitive);
        var corners = meshes.Find(key)
            ?? meshes.Add(key, BufferTexture.Of<Vector4>(graphics, CollectionsMarshal.AsSpan(isFaces ? Triangles(mesh) : Edges(mesh))));
        int vertices = isFaces ? 3 * mesh.TriangleCount : VerticesPerEdge * mesh.Edges.Length;
        program.Set("mesh", corners, TextureSlot.Mesh);
        program.Set("verticesPerCell", vertices);
        program.Set("tinted", layer.AreHoles ? 0f : 1f);
        program.Set("halfWidth", layer.LineWidth / 2);
        program.Set("near", list.Frustum.Near);
        program.Set("meshMiddle", mesh.Centroid.ToSingle());
        program.Set("tileGap", layer.TileGap);
        program.Set("keepsCodes", layer.Look.Gasket is not null);
        if (isFaces && !list.Frustum.Is3D)
            SetCoverage(program, mesh, isUsed: (list.MinRadius < LevelOfDetail.MinExactRadius || layer.TileGap > 0) && !layer.AreHoles);
        Draw(program, call, PrimitiveType.Triangles, vertices);
    }

    public void DrawSplats(ShaderProgram program, in DrawCall call)
    {
        var mesh = call.Part.Mesh;
        if (list.Frustum.Is3D)
        {
            Span<Vector4> planes = stackalloc Vector4[Math.Min(MaxFaces, mesh.Faces.Length)];
            for (int face = 0; face < planes.Length; face++)
                planes[face] = new(mesh.Normals[face].ToSingle(), (float)mesh.Normals[face].Dot(mesh.Vertices[mesh.Faces[face][0]]));
            program.Set("planes", planes);
            program.Set("faceCount", planes.Length);
            program.Set("isFlat", call.IsFlat);
            program.Set("meanTexel", layer.MeanTexel.AsVector3());
        }
        else
        {
            SetCoverage(program, mesh, isUsed: true);
            program.Set("thresholdCoverage", layer.Coverage.AtThreshold(mesh, call.IsFlat));
            program.Set("meshSpread", layer.SplatSpreadOf(mesh));
        }
        Draw(program, call, PrimitiveType.Points, 1);
    }

    public void EndFrame()
    {
        // The patches of a fractal that is no longer shown will not come back.
        parts.EndFrame(dropsIdle: hasNewLibrary);
        meshes.EndFrame(dropsIdle: hasNewLibrary);
        hasNewLibrary = false;
    }

    public void Dispose()
    {
        parts.Dispose();
        meshes.Dispose();
        instances.Dispose();
    }

    /// <summary>
    /// For each corner of each triangle: itself and its face's number, the normal, the face's first corner, and its place
    /// on the face.
    /// </summary>
    private static List<Vector4> Triangles(PrototypeMesh mesh)
    {
        List<Vector4> texels = [];
        for (int face = 0; face < mesh.Faces.Length; face++)
        {
            int[] corners = mesh.Faces[face];
            for (int last = 2; last < corners.Length; last++)
            {
                foreach (int i in (ReadOnlySpan<int>)[0, last - 1, last])
                {
                    texels.Add(new(mesh.Vertices[corners[i]].ToSingle(), face % MaxFaces));
                    texels.Add(new(mesh.Normals[face].ToSingle(), 0));
                    texels.Add(new(mesh.Vertices[corners[0]].ToSingle(), 0));
                    texels.Add(new(mesh.Places[face].Length > 0 ? mesh.Places[face][i] : default, 0, 0));
                }
            }
        }
        return texels;
    }

    /// <summary>For each edge: its start and the number of the face that colours it, and its end.</summary>
    private static List<Vector4> Edges(PrototypeMesh mesh)
    {
        List<Vector4> texels = [];
        for (int edge = 0; edge < mesh.Edges.Length; edge++)
        {
            texels.Add(new(mesh.Vertices[mesh.Edges[edge].From].ToSingle(), mesh.FaceBeside(edge) % MaxFaces));
            texels.Add(new(mesh.Vertices[mesh.Edges[edge].To].ToSingle(), 0));
        }
        return texels;
    }

    /// <param name="isUsed">False spares working out the dimension, and leaves every polygon at its true size.</param>
    private void SetCoverage(ShaderProgram program, PrototypeMesh mesh, bool isUsed)
    {
        var sizes = new Vector4(
            (float)SplatCoverage.MinRadius, (float)LevelOfDetail.FlatLeafRadius,
            (float)LevelOfDetail.MinPolygonRadius, (float)LevelOfDetail.MinExactRadius);
        program.Set("sizes", isUsed ? sizes : default);
        if (!isUsed)
            return;
        var coverage = layer.Coverage;
        program.Set("dimension", coverage.Dimension);
        program.Set("boosts", mesh.Faces.Length == 0 ? Vector2.One : new((float)coverage.PolygonBoost, (float)coverage.SplatBoost));
    }

    private void Draw(ShaderProgram program, in DrawCall call, PrimitiveType primitive, int verticesPerCell)
    {
        var (part, mesh) = (call.Part, call.Part.Mesh);
        program.Set("cells", parts.Find(part) ?? parts.Add(part, BufferTexture.Of<PatchCell>(graphics, part.Cells)), TextureSlot.Cells);
        program.Set("bound", new Vector4(mesh.Bound.Center.ToSingle(), (float)mesh.Bound.Radius));
        program.Set("radiusRange", call.Radii);
        program.Set("cellFocal", list.Frustum.Focal);
        program.Set("clipFromView", list.Frustum.ClipFromView(list.Nearest));
        program.Set("usesCodes", layer.UsesCodes);
        program.Set("usesFaceColors", layer.UsesFaceColors);
        if (layer.UsesFaceColors)
        {
            var paint = layer.PaintOf(default);
            Span<Vector4> colors = stackalloc Vector4[Math.Clamp(mesh.Faces.Length, 1, MaxFaces)];
            for (int face = 0; face < colors.Length; face++)
                colors[face] = paint.OfFace(mesh, face).ToVector();
            program.Set("faceColors", colors);
        }
        instances.DrawInstances(primitive, verticesPerCell * part.Cells.Length, call.First, call.Count);
    }
}
