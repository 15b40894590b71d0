using static System.FormattableString;

namespace Sierpinski.Geometry.Printing;

/// <summary>A surface around any solid's cells, at half the minimum width from them, found in a distance field.</summary>
internal static class FieldBody
{
    private const int BytesPerCell = 900, BytesPerBrick = 50_000;

    /// <summary>An automatic depth makes no more cells than this.</summary>
    private const int MaxAutoCells = 300_000;

    /// <summary>By default the minimum width has this many steps of the grid, and the whole no more than the second.</summary>
    private const double StepsPerWidth = 2.5, MaxDefaultSteps = 500;

    /// <summary>In steps: a little over half a cube's diagonal, so that the samples along any line hang together.</summary>
    private const double MinRadius = 0.9;

    /// <summary>In radii: cells smaller than the first are not split, and automatic depth stops at the second.</summary>
    private const double Finest = 2, Automatic = 4;

    /// <summary>In radii: cells this close have a joint of nearly full width.</summary>
    private const double Near = 0.4;

    /// <summary>A foot's radius as a share of the whole, and how many sides it has.</summary>
    private const double FootShare = 0.05;
    private const int FootSides = 16;

    private static readonly int[][] BoxFaces = [[0, 1, 3, 2], [0, 4, 5, 1]];

    public static Body Of(PrintFrame frame, PrintOptions options, Work work)
    {
        double size = frame.Map.Stretch * new Aabb(frame.Fractal.Bounds.Min, frame.Fractal.Bounds.Max).LongestSide;
        double step = options.Resolution ?? Math.Max(options.NominalWidth / StepsPerWidth, size / MaxDefaultSteps);
        double radius = Math.Max(options.MinWidth / 2, MinRadius * step);
        int maxCells = Math.Min(options.MaxCells(BytesPerCell), options.Depth is null ? MaxAutoCells : int.MaxValue);
        var cells = options.Cells(frame, Finest * radius, Automatic * radius, maxCells, work.Cancel);
        var parts = PartsOf(frame, cells, radius, work.Part(0, 0.1));

        double lowest = parts.Min(part => part.Corners.Min(corner => corner.Z));
        var struts = Struts(parts, radius, options.Base > 0 ? lowest : double.MinValue, work.Cancel);
        var foot = options.Base > 0 ? null : FootIfOnTiptoe(parts, lowest, radius, Math.Max(FootShare * size, 4 * radius));
        List<FieldPart> all = foot is null ? [.. parts, .. struts] : [.. parts, .. struts, foot];
        var box = Aabb.Around(all.Select(part => part.Box));
        var grid = new FieldGrid(box, step, bed: lowest - radius, sole: lowest);
        if (options.Base > 0)
        {
            double thickness = Math.Max(options.Base, step);
            all.Add(Base(box.Grown(Plate.BaseMargin), bottom: lowest - thickness - 2 * step, top: lowest));
            grid = new(box.With(all[^1].Box), step, bed: lowest - thickness, sole: double.MinValue);
        }

        long maxBricks = options.Memory / BytesPerBrick;
        var bricks = grid.Bricks([.. all], maxBricks, work.Cancel) ?? throw TooFine([.. all], step, maxBricks, work.Cancel);
        var surfaces = new BrickSurface?[bricks.Count];
        work.Part(0.2, 0.9).For(bricks.Count, () => new Brick(grid), (i, brick) => surfaces[i] = brick.SurfaceOf(bricks[i].First, bricks[i].Parts));
        var mesh = Stitched(surfaces, work.Cancel);
        int hollows = mesh.KeepOuterShell();
        return new(BodyKind.DistanceField, mesh, cells, 2 * radius)
        {
            // A shorter one only widens a joint.
            Struts = struts.Count(strut => (strut.Corners[1] - strut.Corners[0]).Length > 2 * radius),
            Hollows = hollows,
            IsThickened = true,
            Resolution = step,
            HasFoot = foot is not null,
        };
    }

    private static FieldPart[] PartsOf(PrintFrame frame, CellList cells, double radius, Work work)
    {
        var nodes = frame.Fractal.Graph.Nodes;
        List<Cell<Lineage>> found = new(cells.Count);
        cells.Leaves.Walk(
            (in Cell<Lineage> cell, ReadOnlySpan<int> _) =>
            {
                found.Add(cell);
                return true;
            },
            work.Cancel);

        // Around the origin, where single precision is finest.
        var centred = Affine.Translation(-frame.Map.Apply(frame.Fractal.Bounds.Middle));
        var parts = new FieldPart[found.Count];
        work.For(parts.Length, i =>
        {
            var node = nodes[found[i].Node];
            var map = centred * found[i].Map;
            parts[i] = new(Array.ConvertAll(node.Shape?.Corners ?? [node.Bound.Center], map.Apply), node.Shape?.Faces ?? [], radius);
        });
        return parts;
    }

    /// <param name="baseTop">Cells that come near this height are joined by a base.</param>
    private static List<FieldPart> Struts(FieldPart[] parts, double radius, double baseTop, CancellationToken cancel)
    {
        double near = Near * radius;
        (Vec3 From, Vec3 To) Between(int a, int b, double limit) => Convex.ClosestPoints(parts[a].Corners, parts[b].Corners, default, limit);
        double Gap(int a, int b, double limit) => Between(a, b, limit) is var (from, to) ? (to - from).Length : 0;

        var boxes = Array.ConvertAll(parts, part => Aabb.Around(part.Corners));
        var tree = new BoxTree(boxes);
        var pieces = new DisjointSets(parts.Length);
        List<int> found = [];
        int lastOnBase = -1;
        for (int part = 0; part < parts.Length && pieces.SetCount > 1; part++)
        {
            cancel.ThrowIfCancellationRequested();
            if (boxes[part].Min.Z <= baseTop + near)
            {
                pieces.Join(lastOnBase < 0 ? part : lastOnBase, part);
                lastOnBase = part;
            }
            tree.FindOverlaps(boxes[part].Grown(near), found);
            foreach (int other in found)
            {
                if (other < part && pieces.Find(other) != pieces.Find(part) && Gap(part, other, near) < near)
                    pieces.Join(part, other);
            }
        }
        return SpanningTree.Links(boxes, pieces, Gap, cancel)
            .Select(link => Between(link.From, link.To, double.MaxValue))
            .Select(ends => new FieldPart([ends.From, ends.To], [], radius))
            .ToList();
    }

    /// <summary>A disc under the lowest corner, where the cells at the bottom would give a slicer no first layer. Else null.</summary>
    private static FieldPart? FootIfOnTiptoe(FieldPart[] parts, double lowest, double radius, double footRadius)
    {
        Vec3[] low = [.. parts.SelectMany(part => part.Corners)
            .Where(corner => corner.Z <= lowest + Near * radius)
            .Select(corner => corner with { Z = 0 })];
        if (Convex.WidthInPlane(low) >= 4 * radius)
            return null;
        var mean = Convex.Mean(low);
        var centre = low.MinBy(corner => (corner - mean).Length);
        Vec3 Corner(int i)
        {
            var (sin, cos) = double.SinCosPi(2.0 * i / FootSides);
            return centre + new Vec3(cos * footRadius, sin * footRadius, i < FootSides ? lowest - 2 * radius : lowest + 2 * radius);
        }
        var walls = Enumerable.Range(0, FootSides).Select(i => new[] { i, (i + 1) % FootSides, FootSides + (i + 1) % FootSides, FootSides + i });
        return new([.. Enumerable.Range(0, 2 * FootSides).Select(Corner)], [.. walls], radius: 0);
    }

    private static FieldPart Base(Aabb over, double bottom, double top)
    {
        Vec3 Corner(int bits) => new((bits & 1) == 0 ? over.Min.X : over.Max.X, (bits & 2) == 0 ? over.Min.Y : over.Max.Y, bits < 4 ? bottom : top);
        return new([.. Enumerable.Range(0, 8).Select(Corner)], BoxFaces, radius: 0);
    }

    /// <summary>Gives the bricks up as it goes, so that the triangles are not held twice.</summary>
    private static IndexedMesh Stitched(BrickSurface?[] surfaces, CancellationToken cancel)
    {
        var mesh = new IndexedMesh(new(surfaces.Sum(surface => surface!.Vertices.Length)), new(surfaces.Sum(surface => surface!.Corners.Length / 3)));
        Dictionary<long, int> openSeams = [];
        for (int i = 0; i < surfaces.Length; i++)
        {
            cancel.ThrowIfCancellationRequested();
            var (vertices, seams, corners) = surfaces[i]!;
            surfaces[i] = null;
            int[] numbers = new int[vertices.Length];
            for (int vertex = 0; vertex < numbers.Length; vertex++)
            {
                if (seams[vertex] >= 0 && !openSeams.TryAdd(seams[vertex], mesh.Vertices.Count))
                {
                    numbers[vertex] = openSeams[seams[vertex]];
                    continue;
                }
                numbers[vertex] = mesh.Vertices.Count;
                mesh.Vertices.Add(new(vertices[vertex].X, vertices[vertex].Y, vertices[vertex].Z));
            }
            for (int corner = 0; corner < corners.Length; corner += 3)
                mesh.Facets.Add(new(numbers[corners[corner]], numbers[corners[corner + 1]], numbers[corners[corner + 2]], 0));
        }
        return mesh;
    }

    private static InputException TooFine(FieldPart[] parts, double step, long maxBricks, CancellationToken cancel)
    {
        var box = Aabb.Around(parts.Select(part => part.Box));
        double coarser = 2 * step;
        while (coarser < box.LongestSide && new FieldGrid(box, coarser, box.Min.Z, double.MinValue).Bricks(parts, maxBricks, cancel) is null)
            coarser *= 2;
        return new(Invariant(
            $"at a resolution of {step:0.####} mm the surface would not fit in memory. A resolution of {coarser:0.####} mm would fit."));
    }
}
