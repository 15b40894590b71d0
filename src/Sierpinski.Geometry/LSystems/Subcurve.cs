using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>
/// What one symbol draws after some rewritings: a node of the graph, before the nodes are numbered. Its own coordinates
/// start at its first point and are about as large as it is, so that every edge's map fits ordinary doubles.
/// </summary>
internal sealed class Subcurve
{
    /// <summary>Keeps the logarithm of a very small share finite.</summary>
    private const double MinWeight = 1e-300;

    private static readonly Shape UnitSegment = Shape.Segment(default, new(1, 0));

    /// <summary>One step of a symbol that draws.</summary>
    public Subcurve(int kind)
    {
        Hull = new([default, new(1, 0)], margin: 0);
        Node = new(Hull.Bounds.Ball, UnitSegment, []) { Kind = kind };
        Children = [];
    }

    /// <param name="end">Where the word leaves the turtle.</param>
    public Subcurve(IReadOnlyList<Placed> pieces, BigComplex end, int level, int kind)
    {
        Level = level;
        Children = [.. pieces.Select(piece => piece.Curve)];
        BigComplex[] starts = [.. pieces.Select(piece => piece.At.Turtle.Position + piece.Frame * piece.Curve.Start)];
        Start = starts[0];
        var offsets = Array.ConvertAll(starts, start => start - Start);
        double logSize = pieces.Select((piece, i) => Math.Max(offsets[i].Log2, piece.Frame.Log2 + piece.Curve.LogRadius)).Max();
        Exponent = double.IsFinite(logSize) ? (int)Math.Ceiling(logSize) : 0;

        double[] weights = Weights(pieces);
        var edges = new Edge[pieces.Count];
        for (int i = 0; i < edges.Length; i++)
        {
            var (at, curve, frame) = pieces[i];
            // A curve of no size may be at any scale, which its map must not take on.
            var axis = double.IsFinite(curve.LogRadius) ? frame.ToPoint(curve.Exponent - Exponent) : default;
            edges[i] = new(Target: -1, Similarity(axis, offsets[i].ToPoint(-Exponent)), weights[i], Label: i)
            {
                Branches = at.Branches,
                Pen = at.Turtle.Pen,
                SetsPen = at.Turtle.SetsPen,
            };
        }
        Hull = HullOf(edges, Children);
        Node = new(Hull.Bounds.Ball, Chord(end), edges) { Kind = kind };
    }

    /// <summary>Its edges lead to <see cref="Children"/>, and have no targets yet.</summary>
    public Node Node { get; }

    public Subcurve[] Children { get; }

    public BoundingPolygon Hull { get; }

    /// <summary>The first point drawn, from where the turtle started.</summary>
    public BigComplex Start { get; }

    /// <summary>A unit of its own coordinates is 2^Exponent steps.</summary>
    public int Exponent { get; }

    /// <summary>How many rewritings lie below.</summary>
    public int Level { get; }

    /// <summary>The binary logarithm of its radius in steps.</summary>
    public double LogRadius => Math.Log2(Hull.Bounds.Ball.Radius) + Exponent;

    /// <summary>The map from its own coordinates to the turtle's, followed by multiplying with <paramref name="frame"/>.</summary>
    public ExactAffine Placement(BigComplex frame) => Similarity(frame.ToPoint(Exponent), (frame * Start).ToPoint());

    /// <summary>This curve and all below it, once each, with every one before its children unless they are single steps.</summary>
    public List<Subcurve> Descendants()
    {
        List<Subcurve> found = [this];
        HashSet<Subcurve> seen = [this];
        for (int i = 0; i < found.Count; i++)
            found.AddRange(found[i].Children.Where(seen.Add));
        return found;
    }

    /// <summary>The graph whose roots are this curve's children.</summary>
    public CellGraph ToGraph(ExactAffine placement)
    {
        var curves = Descendants()[1..];
        var numbers = curves.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        Edge[] Numbered(Subcurve curve) => [.. curve.Node.Edges.Select((edge, i) => edge with { Target = numbers[curve.Children[i]] })];
        Edge Placed(Edge edge) => (placement * edge.ExactMap) is var map ? edge with { ExactMap = map, Map = map.ToAffine() } : edge;

        Node[] nodes = [.. curves.Select(curve => curve.Node with { Edges = Numbered(curve) })];
        return new(is3D: false, nodes, Array.ConvertAll(Numbered(this), Placed)) { Height = Level - 1 };
    }

    private static ExactAffine Similarity(ExactPoint axis, ExactPoint origin) => new(axis, new(-axis.Y, axis.X), default, origin);

    private static double[] Weights(IReadOnlyList<Placed> pieces)
    {
        var total = pieces.Aggregate(BigInteger.Zero, (sum, piece) => sum + piece.At.Effect.Segments);
        // Counts pass the range of a double, so all lose the same low bits.
        int dropped = (int)Math.Max(0, total.GetBitLength() - 1000);
        return [.. pieces.Select(piece => Math.Max(MinWeight, (double)(piece.At.Effect.Segments >> dropped) / (double)(total >> dropped)))];
    }

    private static BoundingPolygon HullOf(Edge[] edges, Subcurve[] children)
    {
        List<Vec3> points = [];
        double margin = 0;
        for (int i = 0; i < edges.Length; i++)
        {
            var map = edges[i].Map;
            foreach (var corner in children[i].Hull.Corners)
                points.Add(map.Apply(corner));
            margin = Math.Max(margin, children[i].Hull.Margin * map.X.Length);
        }
        return new([.. points], margin);
    }

    /// <summary>
    /// What stands for the curve where the descent stops early: the way from its first point to where the turtle ends.
    /// Where that is no likeness, as for a loop or a branch, it is the way to the furthest point.
    /// </summary>
    private Shape Chord(BigComplex end)
    {
        var way = (end - Start).ToComplex(-Exponent);
        var chord = new Vec3(way.Real, way.Imaginary);
        var ball = Hull.Bounds.Ball;
        bool isLikeness = (chord - ball.Center).Length <= ball.Radius * (1 + 1e-9) && chord.Length > ball.Radius / 4;
        return Shape.Segment(default, ExactPoint.From(isLikeness ? chord : Hull.Corners.MaxBy(corner => corner.Length)));
    }

    /// <summary>A curve within a word.</summary>
    /// <param name="Frame">The turtle's step there, turned to the heading that the curve starts along.</param>
    internal readonly record struct Placed(Occurrence At, Subcurve Curve, BigComplex Frame);
}
