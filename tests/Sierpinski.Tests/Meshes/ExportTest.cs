using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Sierpinski.Compute;
using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using Sierpinski.Tests.Support;

namespace Sierpinski.Tests.Meshes;

/// <summary>What the tests of exports share: a scratch folder, and short ways to ask for a file.</summary>
public abstract class ExportTest : IDisposable
{
    /// <summary>Users' maps: with a mirror, a shear, a flat map, or no area at all.</summary>
    private static readonly IfsFile Users = IfsFile.Parse(Encoding.UTF8.GetBytes("""
        mirrored { -.5 0 0 .5 5 0
                   .4 .1 0 -.4 6 9
                   0 .45 .45 0 1 6 }
        line { .3 0 0 .3 0 0
               .3 0 0 .3 .7 .7 }
        point { .5 0 0 .5 1 1 }
        bush (3D) { 0 0 0  0 .2 0  0 0 0  0 0 0  .02
                    .8 0 0  0 .8 .1  0 -.1 .8  0 1.5 0  .8
                    -.2 -.2 0  -.2 .2 0  0 0 .3  0 .9 0  .09
                    -.2 .2 0  .2 .2 0  0 0 .3  0 .9 0  .09 }
        sheet (3D) { .5 0 0  0 .5 0  0 0 .5  0 0 0
                     .5 0 0  0 .5 0  0 0 .5  1 0 0
                     .5 0 0  0 .5 0  0 0 .5  0 1 0 }
        leaning (3D) { .5 0 0  0 .5 0  0 0 .5  0 0 0
                       .5 0 0  0 .5 0  0 0 .5  2 0 0
                       .5 0 0  0 .5 0  0 0 .5  1 3 0
                       .5 0 0  0 .5 0  0 0 .5  0 1 2 }
        """), "users.ifs");

    public static TheoryData<string> MeshExtensions => [".stl", ".3mf", ".obj", ".ply", ".glb"];

    public static TheoryData<string> AllExtensions => [.. DataExport.Extensions];

    public static TheoryData<string> EveryFractal => [.. Catalogue.Entries.Select(entry => entry.Name), .. Users.Entries.Select(entry => entry.Name)];

    /// <summary>An L-system has no chaos game.</summary>
    public static TheoryData<string> EveryGame => [.. ((IEnumerable<string>)EveryFractal).Where(name => Cells(name, 0).Scene.Fractal.LSystem is null)];

    private protected Scratch Files { get; } = new();

    /// <summary>What the latest export had to say.</summary>
    protected DataReport Report { get; private set; }

    public void Dispose()
    {
        Files.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static DataRequest Cells(string name, int depth) =>
        Cells(Users.Entries.FirstOrDefault(entry => entry.Name == name)?.Open() ?? Catalogue.Find(name).Definition, depth);

    protected static DataRequest Cells(Definition definition, int depth) =>
        new(SceneSettings.DefaultFor(definition.Build().Is3D ? SceneKind.Solid : SceneKind.Subdivision) with { Definition = definition, Depth = depth });

    protected static DataRequest Printable(string name, int depth, double overlap = 0.1) => Cells(name, depth) with { Printable = true, Overlap = overlap };

    protected static DataRequest Points(string name, long count) => new(Cells(name, 0).Scene with { Kind = SceneKind.Chaos, Points = count });

    protected static void AssertNear(double expected, double actual, double share = 1e-5) => Assert.Equal(expected, actual, share * Math.Abs(expected));

    /// <summary>Exports, and returns the file's path.</summary>
    protected string Export(DataRequest request, string extension, IProgress<double> progress = null, CancellationToken cancel = default)
    {
        string path = Files["out" + extension];
        Report = CutExport.Extensions.Contains(extension)
            ? CutExport.Write(request, path, progress, cancel)
            : DataExport.Write(request, path, new CpuGenerator(), progress, cancel);
        return path;
    }

    private protected static DataRequest Body(string name, int? depth, Making making = null) =>
        Body(Cells(name, 0).Scene.Definition, depth, making);

    private protected static DataRequest Body(Definition definition, int? depth, Making making = null) =>
        new(Cells(definition, 0).Scene with { Depth = depth }) { Printable = true, Making = making ?? new() };

    protected static Definition Maps(string rows, bool is3D = false) =>
        IfsFile.Parse(Encoding.UTF8.GetBytes($"typed {(is3D ? "(3D)" : "")} {{ {rows.Replace(';', '\n')} }}"), "typed.ifs").Entries[0].Open();

    /// <summary>The greatest depth at which a fractal has no more than so many cells.</summary>
    protected static int DepthFor(string name, int maxCells)
    {
        var fractal = Cells(name, 0).Scene.Fractal;
        return Enumerable.Range(1, 8).TakeWhile(depth => depth == 1 || fractal.CellCount(depth) <= maxCells).Last();
    }

    /// <summary>The figure that follows some words in the latest notes.</summary>
    protected double Reported(string pattern) =>
        double.Parse(Regex.Match(string.Join(' ', Report.Notes), pattern.Replace("#", "([0-9][0-9,]*[.]?[0-9]*)")).Groups[1].Value, CultureInfo.InvariantCulture);

    /// <summary>The STL as a slicer sees it, which must be one closed part on a flat face.</summary>
    private protected Surface OneBody(DataRequest request)
    {
        var body = SurfaceOf(request, ".stl").Welded();
        body.AssertManifold();
        Assert.True(Assert.Single(body.Shells()) > 0);
        Assert.Equal(0, body.Min.Z);
        Assert.True(body.Footprint > 0, "it stands on no face");
        return body;
    }

    private protected Surface SurfaceOf(DataRequest request, string extension = ".obj") => MeshFiles.Read(Export(request, extension));
}
