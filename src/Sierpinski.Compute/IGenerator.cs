using Sierpinski.Geometry;

namespace Sierpinski.Compute;

/// <summary>A cell to subdivide: its map into the output's space, and its state in <see cref="RuleChain.Addresses"/>.</summary>
public readonly record struct CellRoot(Affine Map, int State);

/// <summary>
/// A cell to fill with points: <paramref name="Count"/> of them, from number <paramref name="First"/> of the sequence
/// that <paramref name="Seed"/> names.
/// </summary>
public readonly record struct PointRoot(Affine Map, int State, ulong Seed, long First, long Count);

/// <summary>The two generators, on some device. One caller at a time.</summary>
public interface IGenerator
{
    /// <summary>The device that did the latest job.</summary>
    string DeviceName { get; }

    /// <summary>
    /// Writes the cells <paramref name="levels"/> below each root, root by root and in address order.
    /// A cell is its map's columns: X, Y and Origin as 6 floats in 2D; X, Y, Z and Origin as 12 in 3D.
    /// </summary>
    void Subdivide(
        MapSystem system, ReadOnlySpan<CellRoot> roots, int levels, Span<float> cells, CancellationToken cancel = default);

    /// <summary>
    /// Plays the chaos game and writes each root's points in turn; <paramref name="z"/> is unused in 2D.
    /// The picks depend on the seed and the rule chain alone. A point that <see cref="RuleChain.Admission"/> rejects
    /// has NaN for x.
    /// </summary>
    void Plot(
        MapSystem system, ReadOnlySpan<PointRoot> roots, Span<float> x, Span<float> y, Span<float> z, CancellationToken cancel = default);

    /// <summary>
    /// Adds the points of <see cref="Plot"/> to the hits of their pixels, row by row; a full pixel stays at the greatest count.
    /// The pixel is (x, y) rounded down, or in 3D (x/z, y/z) where z is positive.
    /// </summary>
    void Accumulate(
        MapSystem system, ReadOnlySpan<PointRoot> roots, Span<uint> hits, int width, int height, CancellationToken cancel = default);
}
