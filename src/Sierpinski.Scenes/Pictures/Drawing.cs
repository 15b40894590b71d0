using System.Numerics;
using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

public enum FigureKind { Filled, Outline, Line, Dot }

/// <param name="Points">A polygon's corners, a line's ends or a dot's centre.</param>
/// <param name="Width">Of a line or a dot, in pixels.</param>
public sealed record Figure(FigureKind Kind, IReadOnlyList<PixelPoint> Points, Rgba Color, double Width);

/// <summary>A 2D scene as figures in painting order, for formats that have no pixels.</summary>
public sealed class Drawing
{
    /// <summary>A drawing can be enlarged, so a set depth is followed far below its nominal pixels.</summary>
    private const double FinestRadius = 0.04;

    private const double CoarsestRadius = 4096;
    private const long MaxFigures = 2_000_000, CostOfFigure = 70;

    private Drawing(IEnumerable<Figure> figures, string? notice) => (Figures, Notice) = (figures, notice);

    public IEnumerable<Figure> Figures { get; }

    /// <summary>Says where the drawing falls short of the settings.</summary>
    public string? Notice { get; }

    public static Drawing Of(SceneSettings scene, PixelSize size, IGenerator generator, CancellationToken cancel) =>
        scene.Kind == SceneKind.Chaos ? new(Dots(scene, size, generator, cancel), null) : Cells(scene, size, generator, cancel);

    private static IEnumerable<Figure> Dots(SceneSettings scene, PixelSize size, IGenerator generator, CancellationToken cancel)
    {
        var layer = ListOf(scene with { Style = Style.Dots }, size, generator, cancel).Points!;
        var source = layer.Source;
        double margin = scene.DotSize / 2;
        for (long done = 0; done < layer.Count;)
        {
            done = source.Play(layer.Shares, done, layer.Count, layer.Frustum, cancel);
            for (int i = 0; i < source.Count; i++)
            {
                var point = source.Point(i);
                if (!(point.X > -margin && point.Y > -margin && point.X < size.Width + margin && point.Y < size.Height + margin))
                    continue;
                var color = layer.Look.Tinted(Rgba.From(new(layer.ColorOf(source.Code(i)), 1)), point.Y);
                yield return new(FigureKind.Dot, [new(point.X, point.Y)], color, scene.DotSize);
            }
        }
    }

    private static Drawing Cells(SceneSettings scene, PixelSize size, IGenerator generator, CancellationToken cancel)
    {
        var list = ListOf(scene.Style == Style.Shader ? scene with { Style = Style.Cells } : scene, size, generator, cancel);
        List<Figure> figures = [];
        bool isCut = false;
        foreach (var layer in list.Cells)
        {
            // Where the depth cannot be had, cells of about a pixel will do.
            bool hasDepth = layer.Look.Scene.Depth is not null;
            bool reachesDepth = hasDepth && Detail.LevelsTo(FinestRadius, layer.Fractal, layer.Look.View) >= layer.Depth;
            double radius = reachesDepth ? 0 : LevelOfDetail.MinPolygonRadius;
            while (!TryAdd(figures, layer, radius, cancel) && radius <= CoarsestRadius)
                radius = Math.Max(2 * radius, LevelOfDetail.MinPolygonRadius);
            isCut |= radius > (hasDepth ? 0 : LevelOfDetail.MinPolygonRadius);
        }
        return new(figures, isCut ? "the depth has too many or too small cells for a drawing, so it stops at about a pixel or above." : list.Notice);
    }

    private static DrawList ListOf(SceneSettings scene, PixelSize size, IGenerator generator, CancellationToken cancel) =>
        new SceneHost(generator, _ => throw new InputException("a drawing has no textures.")).Build(new(scene, size, PixelRect.All(size)), cancel);

    /// <summary>Adds a layer's figures, unless they are too many. Instances of one cell keep them in address order.</summary>
    private static bool TryAdd(List<Figure> figures, CellLayer layer, double leafRadius, CancellationToken cancel)
    {
        var pen = new FigurePen(layer);
        var painter = new FlatCellPainter();
        var frustum = layer.Look.FrustumOf(layer.Look.Pane);
        layer.Clipped.Draw(pen);
        painter.Begin(layer, frustum, pen, splatBuffer: null);
        bool fits = new InstanceSelector().Select(layer, new(frustum, leafRadius, Size: default, MaxFigures * CostOfFigure), painter, cancel);
        if (fits || leafRadius > CoarsestRadius)
            figures.AddRange(pen.Figures);
        return fits;
    }

    private sealed class FigurePen(CellLayer layer) : IPen
    {
        public List<Figure> Figures { get; } = [];

        public void Fill(ReadOnlySpan<Vec3> corners, ReadOnlySpan<Vector2> places, Rgba color, Surface surface) =>
            Add(FigureKind.Filled, corners, surface.Tinted == 0 && color.A == 0 ? layer.Look.Scene.Background : color, surface.Tinted != 0);

        public void Stroke(ReadOnlySpan<Vec3> corners, Rgba color) =>
            Add(corners.Length == 2 ? FigureKind.Line : FigureKind.Outline, corners, color, tinted: true);

        private void Add(FigureKind kind, ReadOnlySpan<Vec3> corners, Rgba color, bool tinted)
        {
            var (look, points) = (layer.Look, new PixelPoint[corners.Length]);
            double middle = 0;
            for (int i = 0; i < corners.Length; i++)
            {
                var (x, y) = look.View.Project(corners[i]);
                points[i] = new(look.Pane.Left + x, look.Pane.Top + y);
                middle += y / corners.Length;
            }
            // Bands of one colour let a curve's pieces join into long paths.
            double band = look.Pane.Height / 48.0;
            Figures.Add(new(kind, points, tinted ? look.Tinted(color, Math.Round(middle / band) * band) : color, layer.LineWidth));
        }
    }
}
