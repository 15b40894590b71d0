using System.Numerics;
using System.Runtime.InteropServices;
using SharpGLTF.Memory;
using SharpGLTF.Schema2;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Mesh = Sierpinski.Geometry.Mesh;
using Node = SharpGLTF.Schema2.Node;

namespace Sierpinski.Formats;

/// <summary>
/// Binary glTF that holds one cell, and where its copies stand. Viewers do not turn a mirrored instance's faces outwards,
/// so mirrored cells, like cells of another shape, have a mesh of their own.
/// </summary>
internal sealed class InstancedGlbFormat : IMeshFormat
{
    /// <summary>Up to this many cells are plain nodes, which every reader knows. More take EXT_mesh_gpu_instancing.</summary>
    private const int MaxNodes = 100;

    /// <summary>The library holds the whole file in memory.</summary>
    private const int MaxInstances = 1 << 23;

    private const int BytesPerNode = 170, BytesPerInstance = 40, BytesPerMesh = 4096, BytesPerTriangle = 60;

    /// <summary>The cosine of an angle between two axes that single precision takes for a right one.</summary>
    private const double Square = 1e-6;

    /// <summary>glTF is in metres with Y up, and our cells in millimetres with Z up.</summary>
    private static readonly Matrix4x4 ToMetres = new(0.001f, 0, 0, 0, 0, 0, -0.001f, 0, 0, 0.001f, 0, 0, 0, 0, 0, 1);

    private readonly Dictionary<(Shell Shell, bool IsMirrored), Prototype> prototypes = [];

    public int Passes => 0;

    /// <summary>Null where plain triangles are as small, or the cells differ by more than place, turn and size.</summary>
    public static InstancedGlbFormat? IfSmaller(ExportJob job, Mesh mesh)
    {
        if (mesh is not CellMesh cells || mesh.CellCount > MaxInstances || job.Request.Scene.Color == ColorMode.Address)
            return null;
        var format = new InstancedGlbFormat();
        bool fits = cells.Walk((Shell shell, in Affine map, ReadOnlySpan<int> _) => !job.Cancel.IsCancellationRequested && format.TryAdd(shell, map));
        job.Cancel.ThrowIfCancellationRequested();
        return fits && format.Bytes(mesh) < new GlbFormat().Bytes(mesh) ? format : null;
    }

    public BigInteger Bytes(Mesh mesh) =>
        prototypes.Keys.Sum(key => BytesPerMesh + BytesPerTriangle * key.Shell.TriangleCount)
        + mesh.CellCount * (mesh.CellCount <= MaxNodes ? BytesPerNode : BytesPerInstance);

    public string? LimitPassed(Mesh mesh) => null;

    public void Write(MeshFeed feed, Stream stream)
    {
        var model = ModelRoot.CreateModel();
        model.Asset.Generator = "Sierpinski";
        var material = model.CreateMaterial();
        material.InitializePBRMetallicRoughness();
        material.FindChannel("MetallicRoughness")?.SetFactor("MetallicFactor", 0);
        material.FindChannel("MetallicRoughness")?.SetFactor("RoughnessFactor", 0.6f);
        model.DefaultScene = model.UseScene(0);
        var root = model.DefaultScene.CreateNode(feed.Title);
        root.LocalMatrix = ToMetres;

        foreach (var ((shell, isMirrored), prototype) in prototypes)
        {
            var mesh = MeshOf(model, feed, shell, prototype.First, isMirrored);
            mesh.Primitives[0].Material = material;
            Vector3[] places = [.. prototype.Centres.Select(centre => Single(centre - feed.Corner))];
            if (feed.Mesh.CellCount <= MaxNodes)
                AddNodes(root, mesh, prototype, places);
            else
                AddInstances(root.CreateNode(), mesh, prototype, places);
        }
        model.WriteGLB(stream, new() { Validation = SharpGLTF.Validation.ValidationMode.Skip });
    }

    private static void AddNodes(Node root, SharpGLTF.Schema2.Mesh mesh, Prototype prototype, Vector3[] places)
    {
        for (int i = 0; i < places.Length; i++)
        {
            var node = root.CreateNode();
            node.Mesh = mesh;
            node.LocalTransform = new(prototype.Scales[i], prototype.Turns[i], places[i]);
        }
    }

    private static void AddInstances(Node node, SharpGLTF.Schema2.Mesh mesh, Prototype prototype, Vector3[] places)
    {
        var model = node.LogicalParent;
        node.Mesh = mesh;
        var instancing = node.UseGpuInstancing();
        instancing.SetAccessor("TRANSLATION", AccessorOf(model, places, AttributeFormat.Float3));
        if (prototype.Turns.Exists(turn => Math.Abs(turn.X) + Math.Abs(turn.Y) + Math.Abs(turn.Z) > Square))
            instancing.SetAccessor("ROTATION", AccessorOf<Quaternion>(model, [.. prototype.Turns], AttributeFormat.Float4));
        if (prototype.Scales.Exists(scale => Vector3.Distance(scale, Vector3.One) > Square))
            instancing.SetAccessor("SCALE", AccessorOf<Vector3>(model, [.. prototype.Scales], AttributeFormat.Float3));
    }

    /// <summary>The first cell, around its centre. Triangles share no vertices, so viewers shade them flat.</summary>
    private static SharpGLTF.Schema2.Mesh MeshOf(ModelRoot model, MeshFeed feed, Shell shell, Affine first, bool isMirrored)
    {
        static float Linear(byte srgb) => GlbFormat.ToLinear(srgb) / (float)ushort.MaxValue;
        List<Vector3> positions = [], colors = [];
        foreach (var (corners, face) in shell.Faces)
        {
            var color = feed.ColorOf(face);
            for (int i = 2; i < corners.Length; i++)
            {
                foreach (int corner in (int[])[corners[0], corners[isMirrored ? i : i - 1], corners[isMirrored ? i - 1 : i]])
                {
                    positions.Add(Single(first.Turn(shell.Corners[corner] - shell.Centre)));
                    colors.Add(new(Linear(color.R), Linear(color.G), Linear(color.B)));
                }
            }
        }
        var mesh = model.CreateMesh();
        var primitive = mesh.CreatePrimitive();
        primitive.SetVertexAccessor("POSITION", AccessorOf<Vector3>(model, [.. positions], AttributeFormat.Float3, BufferMode.ARRAY_BUFFER));
        primitive.SetVertexAccessor("COLOR_0", AccessorOf<Vector3>(model, [.. colors], AttributeFormat.Float3, BufferMode.ARRAY_BUFFER));
        return mesh;
    }

    private static Accessor AccessorOf<T>(ModelRoot model, T[] values, AttributeFormat format, BufferMode? target = null) where T : unmanaged
    {
        var accessor = model.CreateAccessor();
        accessor.SetData(model.UseBufferView(MemoryMarshal.AsBytes(values.AsSpan()).ToArray(), target: target), 0, values.Length, format);
        return accessor;
    }

    private static Vector3 Single(Vec3 v) => new((float)v.X, (float)v.Y, (float)v.Z);

    private bool TryAdd(Shell shell, in Affine map)
    {
        var key = (shell, map.Determinant < 0);
        if (!prototypes.TryGetValue(key, out var prototype))
            prototypes[key] = prototype = new(map, ScadWriter.Inverse(map));
        var relative = map * prototype.Inverse;
        Vec3 x = relative.X.Unit(), y = relative.Y.Unit(), z = relative.Z.Unit();
        if (!(Math.Abs(x.Dot(y)) + Math.Abs(y.Dot(z)) + Math.Abs(z.Dot(x)) < Square))
            return false;

        var turn = Matrix4x4.Create(new Vector4(Single(x), 0), new Vector4(Single(y), 0), new Vector4(Single(z), 0), Vector4.UnitW);
        prototype.Centres.Add(map.Apply(shell.Centre));
        prototype.Turns.Add(Quaternion.Normalize(Quaternion.CreateFromRotationMatrix(turn)));
        prototype.Scales.Add(Single(new(relative.X.Length, relative.Y.Length, relative.Z.Length)));
        return true;
    }

    /// <summary>The first cell of its kind, and how every cell of that kind stands against it.</summary>
    private sealed record Prototype(Affine First, Affine Inverse)
    {
        public List<Vec3> Centres { get; } = [];

        public List<Quaternion> Turns { get; } = [];

        public List<Vector3> Scales { get; } = [];
    }
}
