namespace Sierpinski.Geometry.Printing;

/// <summary>The shortest struts that make a region's pieces one.</summary>
internal static class FlatStruts
{
    /// <summary>Long edges are tried at about this many places in all, besides the corners.</summary>
    private const int PlacesOnEdges = 100_000;

    /// <summary>In strut widths: what any place but the middle of an edge pays, so that ties come out evenly.</summary>
    private const double OffCentre = 0.01;

    /// <summary>Each strut's middle line, which reaches far enough into both pieces to hold at full width.</summary>
    public static List<Vec3[]> Of(Region region, PrintOptions options, CancellationToken cancel)
    {
        if (region.PieceCount <= 1)
            return [];
        double perimeter = region.Loops.Sum(loop => Stroke.LengthOf(loop.Points));
        double spacing = Math.Max(options.NominalWidth, perimeter / PlacesOnEdges);
        Landing[] landings = [.. region.Loops.SelectMany(loop => Landings(loop, spacing, options.MinWidth / 2))];

        var pieces = new DisjointSets(landings.Length);
        Dictionary<int, int> firstOfPiece = [];
        for (int i = 0; i < landings.Length; i++)
        {
            if (!firstOfPiece.TryAdd(landings[i].Piece, i))
                pieces.Join(firstOfPiece[landings[i].Piece], i);
        }

        double Toll(int landing) => landings[landing].IsCentred ? 0 : OffCentre * options.NominalWidth;
        double Gap(int a, int b, double limit) => (landings[a].Point - landings[b].Point).Length + Toll(a) + Toll(b);
        return SpanningTree.Links(Array.ConvertAll(landings, landing => Aabb.Around(landing.Point)), pieces, Gap, cancel)
            .ConvertAll(link => new[] { landings[link.From].Anchor, landings[link.To].Anchor });
    }

    private static IEnumerable<Landing> Landings(Loop loop, double spacing, double inset)
    {
        // At a sharp tip the anchor goes no deeper than this many insets.
        const double deepest = 2;
        var points = loop.Points;
        for (int i = 0; i < points.Length; i++)
        {
            var edge = points[(i + 1) % points.Length] - points[i];
            Vec3 inward = Left(edge), bisector = (inward + Left(points[i] - points[(i + points.Length - 1) % points.Length])).Unit();
            yield return new(points[i], points[i] + bisector * (inset / Math.Max(bisector.Dot(inward), 1 / deepest)), loop.Piece, false);

            int parts = 2 * (int)Math.Round(edge.Length / spacing / 2 + 0.25);
            for (int part = 1; part < parts; part++)
            {
                var point = points[i] + edge * part / parts;
                yield return new(point, point + inward * inset, loop.Piece, 2 * part == parts);
            }
        }
    }

    private static Vec3 Left(Vec3 direction) => new Vec3(-direction.Y, direction.X).Unit();

    /// <summary>A place on an outline where a strut may arrive, and the point inside at which it would end.</summary>
    private readonly record struct Landing(Vec3 Point, Vec3 Anchor, int Piece, bool IsCentred);
}
