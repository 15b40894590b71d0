using System.Security;
using System.Text;
using Sierpinski.Geometry;
using Sierpinski.Scenes;
using static System.FormattableString;

namespace Sierpinski.Formats;

/// <summary>
/// Writes figures as plain paths. It uses no style sheet, reference or transform, since slide and cutting programs each
/// lack some of those.
/// </summary>
public static class SvgFile
{
    /// <summary>About 200 MB, which is more than drawing programs open.</summary>
    private const int MaxDots = 4_000_000;
    private const int BytesPerDot = 55;

    /// <summary>XML parsers refuse an attribute of over 10 MB.</summary>
    private const int MaxCornersInPath = 400_000, MaxDotsInPath = 5_000;

    private const double WidestPageInMillimetres = 1e6;

    /// <summary>Refuses, before any work, what an SVG cannot hold.</summary>
    /// <exception cref="InputException">The scene is 3D, a density, or too many dots.</exception>
    public static void Check(string path, SceneSettings scene)
    {
        if (scene.Fractal.Is3D)
            throw new InputException($"an .svg holds 2D fractals, and {scene.Fractal.Name} is 3D. Write a .png.");
        if (scene.IsDensity)
            throw new InputException("density is made of pixels, which an .svg does not hold. Use the dots style, or write a .png.");
        long dots = scene.Kind == SceneKind.Chaos ? scene.PointsShown : 0;
        if (dots > MaxDots)
            throw new InputException(Invariant($"cannot write {path}: it would take about {SafeFile.SizeText(dots * BytesPerDot)}. An .svg may have {MaxDots:N0} dots; a .png takes any number."));
        SafeFile.EnsureRoom(path, dots * BytesPerDot);
    }

    /// <param name="edge">The base shape's edge in millimetres, or null for a page measured in pixels.</param>
    /// <inheritdoc cref="SafeFile.Write"/>
    public static void Write(string path, SceneSettings scene, PixelSize size, double? edge,
        IEnumerable<Figure> figures, CancellationToken cancel) => SafeFile.Write(path, file =>
    {
        using var svg = new StreamWriter(file, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), leaveOpen: true) { NewLine = "\n" };
        var (scale, unit) = edge is { } millimetres ? (MillimetresPerPixel(scene, size, millimetres), "mm") : (1, "");
        svg.WriteLine("""<?xml version="1.0" encoding="UTF-8"?>""");
        svg.WriteLine(Invariant($"""<svg xmlns="http://www.w3.org/2000/svg" width="{size.Width * scale:0.######}{unit}" height="{size.Height * scale:0.######}{unit}" viewBox="0 0 {size.Width} {size.Height}">"""));
        svg.WriteLine($"<title>{SecurityElement.Escape(ExportJob.TitleOf(scene.Fractal))}</title>");
        if (scene.Background.A > 0)
            svg.WriteLine(Invariant($"""<rect width="{size.Width}" height="{size.Height}" {Paint("fill", scene.Background)}/>"""));

        foreach (var run in Runs(figures))
        {
            cancel.ThrowIfCancellationRequested();
            svg.WriteLine($"""<path {Look(run[0])} d="{Data(run, scene.DotShape, isTurtle: scene.Definition is LSystemDefinition)}"/>""");
        }
        svg.WriteLine("</svg>");
    });

    private static double MillimetresPerPixel(SceneSettings scene, PixelSize size, double edge)
    {
        var (pane, area) = Layout.Pane(scene, size, 0);
        var view = new View(pane, area.Size);
        const int span = 1000;
        var step = (view.ToModel(new(span, 0)) - view.ToModel(default)).ToVec3() / span;
        double scale = step.X * new PrintFrame(scene.Fractal, edge, thickness: 1).Map.Stretch;
        return scale * Math.Min(size.Width, size.Height) >= 0.001 && scale * Math.Max(size.Width, size.Height) <= WidestPageInMillimetres
            ? scale
            : throw new InputException(Invariant(
                $"at this zoom, an edge of {edge} mm makes a page {scale * size.Width:g3} mm wide. Zoom otherwise, or leave the edge out."));
    }

    /// <summary>Neighbours in painting order that look alike, and so can share a path.</summary>
    private static IEnumerable<List<Figure>> Runs(IEnumerable<Figure> figures)
    {
        List<Figure> run = [];
        int corners = 0;
        foreach (var figure in figures)
        {
            // Within one path, see-through shapes would not darken each other.
            bool joins = run is [var first, ..] && (first.Kind, first.Color, first.Width) == (figure.Kind, figure.Color, figure.Width)
                && (figure.Color.A == 255 || figure.Kind == FigureKind.Line)
                && corners < (figure.Kind == FigureKind.Dot ? MaxDotsInPath : MaxCornersInPath);
            if (!joins && run.Count > 0)
            {
                yield return run;
                (run, corners) = ([], 0);
            }
            run.Add(figure);
            corners += figure.Points.Count;
        }
        if (run.Count > 0)
            yield return run;
    }

    private static string Look(Figure figure) => figure.Kind is FigureKind.Filled or FigureKind.Dot
        ? Paint("fill", figure.Color)
        : Invariant($"fill=\"none\" {Paint("stroke", figure.Color)} stroke-width=\"{figure.Width:0.###}\" stroke-linejoin=\"round\" stroke-linecap=\"round\"");

    private static string Paint(string name, Rgba color) =>
        $"{name}=\"{color with { A = 255 }}\"" + (color.A == 255 ? "" : Invariant($" {name}-opacity=\"{color.A / 255.0:0.###}\""));

    /// <param name="isTurtle">Whether lines come as they were drawn, so that each unbroken run is a stroke already.</param>
    private static PathText Data(List<Figure> run, DotShape shape, bool isTurtle)
    {
        var path = new PathText();
        var (contours, strokes) = (new Contours(), new Strokes());
        foreach (var (kind, points, _, width) in run)
        {
            if (kind == FigureKind.Filled)
                contours.Add(points);
            else if (kind == FigureKind.Outline)
                path.Loop([.. points.Select(SvgPoint.Of)]);
            else if (kind == FigureKind.Line && isTurtle)
                path.Line(SvgPoint.Of(points[0]), SvgPoint.Of(points[1]), slack: 1);
            else if (kind == FigureKind.Line)
                strokes.Add(points[0], points[1]);
            else if (shape == DotShape.Disc)
                path.Disc(SvgPoint.Of(points[0]), SvgPoint.Hundredths(width / 2));
            else
                path.Loop([.. DotCorners(shape).Select(corner =>
                    SvgPoint.Of(new(points[0].X + corner.X * width / 2, points[0].Y + corner.Y * width / 2)))]);
        }
        foreach (var loop in contours.Loops())
            path.Loop(loop);
        foreach (var (from, to) in strokes.Segments())
            path.Line(from, to);
        return path;
    }

    private static PixelPoint[] DotCorners(DotShape shape) => shape == DotShape.Square
        ? [new(-1, -1), new(1, -1), new(1, 1), new(-1, 1)]
        : [new(0, -2 / Math.Sqrt(3)), new(1, 1 / Math.Sqrt(3)), new(-1, 1 / Math.Sqrt(3))];
}
