using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Sierpinski.Geometry;

namespace Sierpinski.Tests.Meshes;

/// <summary>One stroke of a cutter's file, in millimetres with Y up.</summary>
internal sealed record Cut(Vec3[] Points, bool IsClosed, string Layer)
{
    public IEnumerable<(Vec3 From, Vec3 To)> Segments => Points.Zip(IsClosed ? [.. Points[1..], Points[0]] : Points[1..]);

    public double Length => Segments.Sum(segment => (segment.To - segment.From).Length);

    /// <summary>Negative for a hole.</summary>
    public double Area => IsClosed ? Segments.Sum(segment => segment.From.Cross(segment.To).Z) / 2 : 0;

    public bool Encloses(Vec3 point) => IsClosed && Segments.Count(edge =>
        edge.From.Y > point.Y != edge.To.Y > point.Y
        && point.X < edge.From.X + (edge.To.X - edge.From.X) * (point.Y - edge.From.Y) / (edge.To.Y - edge.From.Y)) % 2 == 1;
}

/// <summary>Reads an SVG or a DXF with no code of the writers.</summary>
internal sealed record CutFile(List<Cut> Cuts)
{
    public double Area => Cuts.Sum(cut => cut.Area);

    public double Length => Cuts.Sum(cut => cut.Length);

    public int Pieces => Cuts.Count(cut => cut.Area > 0);

    public Vec3 Size => Cuts.SelectMany(cut => cut.Points).Aggregate(Vec3.Max);

    public static CutFile Read(string path) => new([.. path.EndsWith(".svg", StringComparison.Ordinal) ? ReadSvg(path) : ReadDxf(path)]);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static IEnumerable<Cut> ReadSvg(string path)
    {
        var svg = XDocument.Load(path).Root;
        double height = Number(svg.Attribute("viewBox").Value.Split(' ')[3]);
        return
            from element in svg.Descendants(svg.Name.Namespace + "path")
            from run in element.Attribute("d").Value.Split('M', StringSplitOptions.RemoveEmptyEntries)
            let points = Regex.Matches(run, "([0-9.]+) ([0-9.]+)").Select(pair => new Vec3(Number(pair.Groups[1].Value), height - Number(pair.Groups[2].Value)))
            select new Cut([.. points], run.EndsWith('Z'), element.Parent.Attribute("id").Value);
    }

    private static IEnumerable<Cut> ReadDxf(string path)
    {
        var tags = File.ReadLines(path).Chunk(2).Select(pair => (Code: pair[0], Value: pair[1])).ToList();
        foreach (int start in Enumerable.Range(0, tags.Count).Where(i => tags[i] == ("0", "LWPOLYLINE")))
        {
            var entity = tags.Skip(start + 1).TakeWhile(tag => tag.Code != "0").ToLookup(tag => tag.Code, tag => tag.Value);
            Assert.Equal(Number(entity["90"].Single()), entity["10"].Count());
            yield return new([.. entity["10"].Zip(entity["20"], (x, y) => new Vec3(Number(x), Number(y)))], entity["70"].Single() == "1", entity["8"].Single());
        }
    }
}
