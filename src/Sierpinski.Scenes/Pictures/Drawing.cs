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

    private const long MostFigures = 2_000_000;

    private Drawing(IEnumerable<Figure> figures, string? notice) => (Figures, Notice) = (figures, notice);

    public IEnumerable<Figure> Figures { get; }

    /// <summary>Says where the drawing falls short of the settings.</summary>
    public string? Notice { get; }

    public static Drawing Of(SceneSettings scene, PixelSize size, IGenerator generator, CancellationToken cancel) =>
        scene.Kind == SceneKind.Chaos ? new(Dots(scene, size, generator, cancel), null) : Cells(scene, size, generator, cancel);

    private static IEnumerable<Figure> Dots(SceneSettings scene, PixelSize size, IGenerator generator, CancellationToken cancel)
    {
        var (look, shares, plotter) = (new PaneLook(), new PointShares(scene.Fractal), new DotPlotter(generator));
        look.Reset(scene with { Style = Style.Dots }, PixelRect.All(size));
        var lens = new Lens(look.View, look.Pane, margin: scene.DotSize / 2);
        shares.Find(look.View, scene.Seed, scene.Color == ColorMode.Address, cancel);
        plotter.Reset(scene.Fractal, scene.Color == ColorMode.Address);
        for (long done = 0; done < scene.PointsShown;)
        {
            done = plotter.Next(shares, done, scene.PointsShown, lens, cancel);
            for (int i = 0; i < plotter.Count; i++)
            {
                var point = plotter.Point(i);
                if (Math.Abs(point.X - size.Width / 2.0) < size.Width / 2.0 + lens.Margin && Math.Abs(point.Y - size.Height / 2.0) < size.Height / 2.0 + lens.Margin)
                    yield return new(FigureKind.Dot, [new(point.X, point.Y)], look.Tinted(Rgba.From(new(plotter.Color(i), 1)), point.Y), scene.DotSize);
            }
        }
    }

    private static Drawing Cells(SceneSettings scene, PixelSize size, IGenerator generator, CancellationToken cancel)
    {
        var (subdivision, plan, search, sink) = (new Subdivision(scene.Fractal), new CellPlan(), new CellSearch(generator), new FlatCells());
        var pen = new FigurePen(plan);
        bool isCut = false;
        for (int pane = 0; pane < Layout.PaneCount(scene, size); pane++)
        {
            var (shown, area) = Layout.Pane(scene, size, pane);
            plan.Reset(subdivision, shown.Style == Style.Shader ? shown with { Style = Style.Cells } : shown, area, pixelScale: 1, isDraft: false, cancel);
            var lens = new Lens(plan.Look.View, PixelRect.All(area.Size));
            int first = pen.Figures.Count;
            // Where the depth cannot be had, cells of about a pixel will do.
            bool toDepth = shown.Depth is { } depth && Detail.LevelsTo(FinestRadius, shown.Fractal, plan.Look.View) >= depth;
            for (double radius = toDepth ? 0 : FlatCells.SmallestPolygon; ; radius = Math.Max(2 * radius, FlatCells.SmallestPolygon))
            {
                pen.Figures.RemoveRange(first, pen.Figures.Count - first);
                plan.Huge.Draw(pen);
                sink.Reset(plan, lens, pen, flatDust: null);
                if (search.Run(plan, lens, new(radius, MostFigures * 70), sink, cancel) || radius > 4096)
                {
                    isCut |= shown.Depth is null ? radius > FlatCells.SmallestPolygon : radius > 0;
                    break;
                }
            }
        }
        return new(pen.Figures, isCut ? "the depth has too many or too small cells for a drawing, so it stops at about a pixel or above." : null);
    }

    private sealed class FigurePen(CellPlan plan) : IPen
    {
        public List<Figure> Figures { get; } = [];

        public void Fill(ReadOnlySpan<Vec3> corners, ReadOnlySpan<Vector2> places, Rgba color, Surface surface) =>
            Add(FigureKind.Filled, corners, surface.Tinted == 0 && color.A == 0 ? plan.Look.Scene.Background : color, surface.Tinted != 0);

        public void Stroke(ReadOnlySpan<Vec3> corners, Rgba color) => Add(corners.Length == 2 ? FigureKind.Line : FigureKind.Outline, corners, color, tinted: true);

        private void Add(FigureKind kind, ReadOnlySpan<Vec3> corners, Rgba color, bool tinted)
        {
            var (look, points) = (plan.Look, new PixelPoint[corners.Length]);
            double middle = 0;
            for (int i = 0; i < corners.Length; i++)
            {
                var (x, y) = look.View.Project(corners[i]);
                points[i] = new(look.Pane.Left + x, look.Pane.Top + y);
                middle += y / corners.Length;
            }
            // Bands of one colour let a curve's pieces join into long paths.
            double band = look.Pane.Height / 48.0;
            Figures.Add(new(kind, points, tinted ? look.Tinted(color, Math.Round(middle / band) * band) : color, plan.LineWidth));
        }
    }
}
