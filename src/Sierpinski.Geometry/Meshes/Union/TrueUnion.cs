namespace Sierpinski.Geometry.Printing;

/// <summary>The true union of a solid's cells, each scaled about its centre, with flat faces and sharp edges.</summary>
internal static class TrueUnion
{
    /// <summary>The symmetries of the icosahedron, the most that a solid has.</summary>
    private const int MaxOrientations = 120;

    private const int BytesPerFace = 500;

    /// <summary>In minimum widths: cells smaller than the first are not split, and automatic depth stops at the second.</summary>
    private const double Finest = 2, Automatic = 10;

    /// <summary>Pairs of neighbours that may be tested before the distance field is the quicker way.</summary>
    private const double MaxPairTests = 3e8;

    /// <summary>At a few special overlaps, cells touch along a line. The next of these scales is tried then.</summary>
    private static readonly double[] Nudges = [1, 1.000237, 1.000913, 1.00319];

    private static readonly Type[] StagesInOrder =
    [
        typeof(Aabb), typeof(BoxTree), typeof(RadixSort), typeof(Neighbourhoods), typeof(UnionSurface), typeof(SlabWelder),
        typeof(FlatFace), typeof(ConvexOutlines), typeof(DelaunayFlips), typeof(IndexedMesh), typeof(Body),
    ];

    /// <summary>Whether every cell is a scaled copy of a solid shape, in one of a few orientations.</summary>
    public static bool Suits(CellGraph graph)
    {
        Affine[] maps = [.. graph.Nodes.SelectMany(node => node.Edges).Select(edge => edge.Map with { Origin = default }).Distinct()];
        if (graph.Nodes.Any(node => node.Shape is { Faces.Count: < 4 })
            || !Array.TrueForAll(maps, map => map.Stretch > 0 && Dimension.IsSimilarity(map, is3D: true)))
            return false;

        // A vector on no axis of symmetry has as many images as there are orientations.
        var images = new Welder(1e-9);
        images.NumberOf(new Vec3(0.3137, 0.7621, 0.5664).Unit());
        for (int i = 0; i < images.Points.Count && i <= MaxOrientations; i++)
        {
            foreach (var map in maps)
                images.NumberOf(map.Turn(images.Points[i]).Unit());
        }
        return images.Points.Count <= MaxOrientations;
    }

    /// <summary>Null where the cells are too crowded or too fine to be joined exactly.</summary>
    public static Body? TryOf(PrintFrame frame, PrintOptions options, Work work)
    {
        HotLoops.CompileAhead(StagesInOrder);
        int faces = frame.Fractal.Graph.Nodes.Max(node => node.Shape?.Faces.Count ?? 1);
        var cells = options.Cells(frame, Finest * options.MinWidth,
            Automatic * options.NominalWidth, options.MaxCells(BytesPerFace * faces), work.Cancel);
        var blocks = new CellBlocks(frame, cells, options, work.Cancel);
        if (blocks.AreUnfit)
            return null;
        var plain = new Neighbourhoods(blocks.Grown(thickening: 0, nudge: 1), work.Part(0, 0.15));
        if (IsTooMuch(plain))
            return null;

        double thickening = blocks.ThickeningNeeded(plain, work.Cancel);
        foreach (double nudge in Nudges)
        {
            var attempt = nudge == 1 ? work.Part(0.15, 1) : work.Part(1, 1);
            var grown = thickening == 0 && nudge == 1 ? plain : new(blocks.Grown(thickening, nudge), attempt.Part(0, 0.1));
            if (IsTooMuch(grown))
                return null;
            var framework = new Framework(grown, options, blocks.Thinnest(thickening), work.Cancel);
            var all = framework.Blocks.AsSpan().SequenceEqual(grown.Blocks) ? grown : new(framework.Blocks, attempt.Part(0.1, 0.2));
            if (all.IsCrowded || UnionSurface.TryOf(all, attempt.Part(0.2, 1)) is not { } mesh)
                continue;
            int hollows = mesh.KeepOuterShell();
            return new(BodyKind.TrueUnion, mesh, cells, framework.Narrowest)
            {
                Struts = framework.StrutCount,
                Hollows = hollows,
                IsThickened = blocks.IsThickened(thickening),
            };
        }
        return null;
    }

    private static bool IsTooMuch(Neighbourhoods around) =>
        around.IsCrowded || around.FirstOfKind.Sum(block => Math.Pow(around.Near[block].Length, 2)) > MaxPairTests;
}
