using System.Numerics;

namespace Sierpinski.Geometry;

/// <summary>What a fractal of several parts works out for itself: an L-system's order, or a graph-directed system.</summary>
/// <remarks>Each member means what the one of <see cref="Fractal"/> does.</remarks>
internal interface IGraphModel
{
    CellGraph Graph { get; }

    Extent Extent { get; }

    Shape Base { get; }

    (double Least, double Most) Shrink { get; }

    Dimension Dimension { get; }

    RuleChain Chain { get; }

    BigInteger CellCount(int depth);

    double? Measure(int depth);
}
