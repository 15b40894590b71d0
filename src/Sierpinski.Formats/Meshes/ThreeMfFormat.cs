using System.IO.Compression;
using System.Numerics;
using System.Security;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>3MF: a zip file around an XML mesh, with a base material for each colour.</summary>
internal sealed class ThreeMfFormat : IMeshFormat
{
    private const string Declaration = """<?xml version="1.0" encoding="UTF-8"?>""" + "\n";

    private const string ContentTypes = """
        <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
        <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
        <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
        </Types>
        """;

    private const string Relationships = """
        <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
        <Relationship Id="model" Target="/3D/3dmodel.model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
        </Relationships>
        """;

    public int Passes => 3;

    public BigInteger Bytes(Mesh mesh) => 1000 + 8 * mesh.VertexCount + 9 * mesh.TriangleCount;

    public string? LimitPassed(Mesh mesh) =>
        BigInteger.Max(mesh.VertexCount, mesh.TriangleCount) > int.MaxValue ? "3MF holds at most 2,147,483,647 vertices or triangles" : null;

    public void Write(MeshFeed feed, Stream stream)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        void Add(string name, Action<ByteWriter> write)
        {
            var entry = zip.CreateEntry(name, CompressionLevel.Optimal);
            // The same request gives the same bytes.
            entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
            using var content = entry.Open();
            var output = new ByteWriter(content).Text(Declaration);
            write(output);
            output.Flush();
        }
        Add("[Content_Types].xml", output => output.Text(ContentTypes));
        Add("_rels/.rels", output => output.Text(Relationships));
        Add("3D/3dmodel.model", output => WriteModel(feed, output));
    }

    private static void WriteModel(MeshFeed feed, ByteWriter output)
    {
        var materials = new Materials();
        feed.Run(triangle: (in MeshVertex _, in MeshVertex _, in MeshVertex _, Rgba color) => materials.IndexOf(color));

        string title = SecurityElement.Escape(feed.Title);
        output.Text($"""
            <model unit="millimeter" xml:lang="en-US" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">
            <metadata name="Title">{title}</metadata>
            <metadata name="Application">Sierpinski</metadata>
            <resources>
            <basematerials id="1">
            {string.Join('\n', materials.Colors.Select(color => $"<base name=\"{color}\" displaycolor=\"{color.ToString().ToUpperInvariant()}\"/>"))}
            </basematerials>
            <object id="2" type="model" name="{title}" pid="1" pindex="0">
            <mesh>
            <vertices>

            """);
        feed.Run(vertex: point =>
            output.Text("<vertex x=\""u8).Number(point.X).Text("\" y=\""u8).Number(point.Y).Text("\" z=\""u8).Number(point.Z).Text("\"/>\n"u8));
        output.Text("</vertices>\n<triangles>\n"u8);
        feed.Run(triangle: (in MeshVertex a, in MeshVertex b, in MeshVertex c, Rgba color) =>
        {
            output.Text("<triangle v1=\""u8).Number(a.Index).Text("\" v2=\""u8).Number(b.Index).Text("\" v3=\""u8).Number(c.Index);
            if (materials.Colors.Count > 1)
                output.Text("\" pid=\"1\" p1=\""u8).Number(materials.IndexOf(color));
            output.Text("\"/>\n"u8);
        });
        output.Text("</triangles>\n</mesh>\n</object>\n</resources>\n<build><item objectid=\"2\"/></build>\n</model>\n"u8);
    }

    /// <summary>Colours that agree in their top four bits share a material, or colouring by address would make millions.</summary>
    private sealed class Materials
    {
        private readonly int[] numberFromOne = new int[1 << 12];

        public List<Rgba> Colors { get; } = [];

        public int IndexOf(Rgba color)
        {
            ref int number = ref numberFromOne[(color.R >> 4 << 8) | (color.G >> 4 << 4) | (color.B >> 4)];
            if (number == 0)
            {
                Colors.Add(color with { A = 255 });
                number = Colors.Count;
            }
            return number - 1;
        }
    }
}
