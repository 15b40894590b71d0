namespace Sierpinski.Geometry;

/// <summary>
/// What the maps and faces of a fractal in mid-morph are in the fractals at its two ends. Colours go by those numbers,
/// so this lets them blend.
/// </summary>
/// <param name="Share">How far the morph has got.</param>
internal sealed record MorphLineage(double Share, CellGraph First, CellGraph Last, MapPair[] Maps, (int From, int To)[] Faces);
