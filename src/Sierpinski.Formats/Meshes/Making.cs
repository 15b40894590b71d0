using Sierpinski.Geometry;
using Sierpinski.Geometry.Printing;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>What a printer or a cutter asks of an export. Lengths are in millimetres.</summary>
internal sealed record Making
{
    /// <summary>A depth is too coarse to show the fractal where its largest cell is this share of the whole.</summary>
    private const double CoarseShare = 0.1;

    /// <summary>The share of its square that a curve's strips may cover before they start to merge.</summary>
    private const double MaxCoverage = 0.3;

    public static Limit MinWidthRange => new(0, 1000);

    public static Limit ResolutionRange => new(0.001, 1000);

    public static Limit BaseRange => new(0, 1000);

    public static Limit KerfRange => new(0, 100);

    /// <summary>Null is the default, which the tetrahedron, sponge, gasket and carpet do without.</summary>
    public double? MinWidth { get; init; }

    /// <inheritdoc cref="PrintOptions.Resolution"/>
    public double? Resolution { get; init; }

    /// <inheritdoc cref="PrintOptions.Base"/>
    public double Base { get; init; }

    /// <inheritdoc cref="PrintOptions.Fill"/>
    public bool Fill { get; init; }

    /// <inheritdoc cref="PrintOptions.Kerf"/>
    public double Kerf { get; init; }

    /// <summary>For a user who named no depth: the scene's own if that can be made and shows the fractal, and else auto.</summary>
    public static int? SuitableDepth(DataRequest request)
    {
        var fractal = request.Scene.Fractal;
        if (fractal.LSystem is not null)
            return request.Printable ? OpenOrder(request) : request.Depth;
        if (request.Scene.Depth is not { } depth)
            return null;
        double share = Math.Pow(fractal.Shrink.Most, depth);
        double size = share * 2 * fractal.Bounds.Ball.Radius * new PrintFrame(fractal, request.Edge, request.Thickness).Map.Stretch;
        var options = request.Making.ToOptions(request);

        // In minimum widths: below these, joints would bury the cells, or a cutter could not follow them.
        double finest = !request.Printable ? 0.5 : fractal.Is3D ? 4 : 1.5;
        return share > CoarseShare || size < finest * options.NominalWidth || fractal.CellCount(depth) > options.MaxCells(1) ? null : depth;
    }

    public PrintOptions ToOptions(DataRequest request) => new(request.Scene.Depth)
    {
        MinWidth = MinWidth ?? PrintOptions.DefaultMinWidth,
        Overlap = request.Overlap,
        Resolution = Resolution,
        Base = Base,
        Fill = Fill,
        Kerf = Kerf,
    };

    public void Validate()
    {
        MinWidthRange.Check("minimum width", MinWidth ?? 0);
        ResolutionRange.Check("resolution", Resolution ?? 1);
        BaseRange.Check("base", Base);
        KerfRange.Check("kerf", Kerf);
    }

    /// <summary>The highest order of an L-system, up to the scene's, whose strips leave room between them.</summary>
    private static int OpenOrder(DataRequest request)
    {
        double width = request.Making.ToOptions(request).NominalWidth;
        bool IsCrowded(int order)
        {
            var fractal = (request.Scene with { Depth = order, FollowsZoom = false, Growth = null }).Fractal;
            double step = new PrintFrame(fractal, request.Edge, request.Thickness).Map.Stretch / fractal.LSystem!.ToTurtle.Stretch;
            return !(fractal.Measure(order) * step * width <= MaxCoverage * request.Edge * request.Edge);
        }

        int order = request.Depth;
        while (order > 1 && IsCrowded(order))
            order--;
        return order;
    }
}
