namespace Sierpinski.Geometry;

/// <summary>What a small picture of a fractal tells of its looks.</summary>
/// <param name="Roundness">1 where the points spread alike in all directions, and 0 on a line or, in 3D, in a plane.</param>
/// <param name="Coverage">The share of the picture's cells that hold a point.</param>
/// <param name="Growth">How many times more cells hold a point than at a quarter of the resolution: 4 to the box dimension.</param>
/// <param name="Interior">The share of the occupied cells whose neighbours are all occupied.</param>
/// <param name="Overlap">The share of the occupied cells that more than one copy reaches.</param>
/// <param name="Joined">The share of the occupied cells in the largest connected piece.</param>
internal readonly record struct Traits(bool Is3D, double Roundness, double Coverage, double Growth, double Interior, double Overlap, double Joined)
{
    /// <summary>Whether the copies have grown until they meet.</summary>
    public bool Touches => Joined >= 0.9 && Overlap >= (Is3D ? 0.002 : 0.008);

    /// <summary>How far the fractal is from being worth showing. 0 is neither specks, nor a line, nor a blob.</summary>
    public double Flaws => Specks + Line + Blob;

    public double Specks => Shortfall(Coverage, Is3D ? 0.03 : 0.09) + Shortfall(Growth, Is3D ? 11 : 6.8);

    public double Line => Shortfall(Roundness, Is3D ? 0.4 : 0.3);

    public double Blob => Excess(Interior, 0.4) + Excess(Overlap, 0.1) + Excess(Coverage, 0.55) + Excess(Growth, Is3D ? 22 : 12);

    private static double Shortfall(double value, double min) => Math.Max(0, 1 - value / min);

    private static double Excess(double value, double max) => Math.Max(0, 1 - max / value);
}
