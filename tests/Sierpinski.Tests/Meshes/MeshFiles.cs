using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using SharpGLTF.Schema2;
using SharpGLTF.Validation;
using Sierpinski.Geometry;

namespace Sierpinski.Tests.Meshes;

/// <summary>Readers that share no code with the writers. Each gives millimetres with Z up.</summary>
internal static class MeshFiles
{
    public static Surface Read(string path, bool checkNormals = true)
    {
        var surface = new Surface([], [], []);
        Action<string, Surface> read = Path.GetExtension(path) switch
        {
            ".stl" => (file, into) => ReadStl(file, into, checkNormals),
            ".obj" => ReadObj,
            ".ply" => ReadPly,
            ".3mf" => Read3Mf,
            _ => ReadGlb,
        };
        read(path, surface);
        return surface;
    }

    public static XDocument ModelIn(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        var relationship = XDocument.Load(zip.GetEntry("_rels/.rels").Open()).Root.Elements().Single();
        return XDocument.Load(zip.GetEntry(relationship.Attribute("Target").Value.TrimStart('/')).Open());
    }

    private static Vec3 ReadPoint(BinaryReader file) => new(file.ReadSingle(), file.ReadSingle(), file.ReadSingle());

    private static void ReadStl(string path, Surface surface, bool checkNormals)
    {
        using var file = new BinaryReader(File.OpenRead(path));
        Assert.False(file.ReadBytes(80).AsSpan().StartsWith("solid"u8));
        int count = file.ReadInt32();
        Assert.Equal(84 + 50L * count, file.BaseStream.Length);
        for (int i = 0; i < 3 * count; i += 3)
        {
            var normal = ReadPoint(file);
            surface.Vertices.AddRange([ReadPoint(file), ReadPoint(file), ReadPoint(file)]);
            surface.Triangles.Add((i, i + 1, i + 2));
            file.ReadUInt16();
            Assert.True(!checkNormals || (normal - surface.AreaVector((i, i + 1, i + 2)).Unit()).Length < 1e-4, "a normal does not match its corners");
        }
    }

    private static void ReadObj(string path, Surface surface)
    {
        foreach (string[] words in File.ReadLines(path).Where(line => line[0] != '#').Select(line => line.Split(' ')))
        {
            float[] n = Array.ConvertAll(words[1..], word => float.Parse(word, CultureInfo.InvariantCulture));
            Assert.True(words[0] is "v" or "f" && n.Length == 3);
            if (words[0] == "v")
                surface.Vertices.Add(new(n[0], n[1], n[2]));
            else
                surface.Triangles.Add(((int)n[0] - 1, (int)n[1] - 1, (int)n[2] - 1));
        }
    }

    private static void ReadPly(string path, Surface surface)
    {
        byte[] bytes = File.ReadAllBytes(path);
        int start = bytes.AsSpan().IndexOf("end_header\n"u8) + 11;
        string[] header = Encoding.ASCII.GetString(bytes, 0, start).Split('\n');
        int Count(string element) =>
            header.Where(line => line.StartsWith($"element {element} ", StringComparison.Ordinal)).Sum(line => int.Parse(line.Split(' ')[2], CultureInfo.InvariantCulture));

        using var file = new BinaryReader(new MemoryStream(bytes[start..]));
        for (int i = Count("vertex"); i > 0; i--)
            surface.Vertices.Add(ReadPoint(file));
        for (int i = Count("face"); i > 0; i--)
        {
            Assert.Equal(3, file.ReadByte());
            surface.Triangles.Add((file.ReadInt32(), file.ReadInt32(), file.ReadInt32()));
            surface.Colors.Add((file.ReadByte(), file.ReadByte(), file.ReadByte()));
        }
        Assert.Equal(file.BaseStream.Length, file.BaseStream.Position);
    }

    private static void Read3Mf(string path, Surface surface)
    {
        var model = ModelIn(path).Root;
        var space = model.Name.Namespace;
        Assert.Equal("millimeter", model.Attribute("unit").Value);
        int[] colors = [.. model.Descendants(space + "base").Select(material => Convert.ToInt32(material.Attribute("displaycolor").Value[1..7], 16))];
        surface.Vertices.AddRange(model.Descendants(space + "vertex").Select(v => new Vec3((float)v.Attribute("x"), (float)v.Attribute("y"), (float)v.Attribute("z"))));
        foreach (var triangle in model.Descendants(space + "triangle"))
        {
            surface.Triangles.Add(((int)triangle.Attribute("v1"), (int)triangle.Attribute("v2"), (int)triangle.Attribute("v3")));
            int rgb = colors[(int?)triangle.Attribute("p1") ?? 0];
            surface.Colors.Add((rgb >> 16, (rgb >> 8) & 255, rgb & 255));
        }
    }

    private static void ReadGlb(string path, Surface surface)
    {
        var root = ModelRoot.Load(path, ValidationMode.Strict).DefaultScene.VisualChildren.Single();
        foreach (var node in root.VisualChildren.Prepend(root).Where(node => node.Mesh is not null))
        {
            var primitive = node.Mesh.Primitives.Single();
            var instances = node.GetGpuInstancing();
            for (int i = 0; i < (instances?.Count ?? 1); i++)
            {
                var matrix = (instances?.GetLocalMatrix(i) ?? System.Numerics.Matrix4x4.Identity) * node.WorldMatrix;
                int first = surface.Vertices.Count;
                surface.Vertices.AddRange(primitive.GetVertexAccessor("POSITION").AsVector3Array()
                    .Select(point => System.Numerics.Vector3.Transform(point, matrix)).Select(metres => new Vec3(metres.X, -metres.Z, metres.Y) * 1000));
                surface.Triangles.AddRange(primitive.GetTriangleIndices().Select(t => (first + t.A, first + t.B, first + t.C)));
            }
            static int Srgb(float linear) => (int)Math.Round(255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.Pow(linear, 1 / 2.4) - 0.055));
            surface.Colors.UnionWith(primitive.GetVertexAccessor("COLOR_0").AsColorArray().Select(color => (Srgb(color.X), Srgb(color.Y), Srgb(color.Z))));
        }
    }
}
