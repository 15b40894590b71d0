using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>One cell of a patch, laid out as the vertex shaders read it.</summary>
/// <param name="Color">The <see cref="ColorMap.Offset"/> of its address below the patch's root.</param>
internal readonly record struct PatchCell(Transform Map, Vector3 Color, float Keep)
{
    /// <summary>The cell's colour code under a root.</summary>
    public Vector3 CodeUnder(in ColorMap root) => Keep * root.Offset + root.Scale * Color;
}

/// <summary>A vertex buffer: the cells of a patch that look alike.</summary>
internal sealed class PatchPart
{
    /// <param name="isFlat">Whether a map has squashed the cells, so that they show as lines.</param>
    public PatchPart(PrototypeMesh mesh, bool isFlat, PatchCell[] cells)
    {
        Mesh = mesh;
        IsFlat = isFlat;
        Cells = cells;
        MinRadius = double.PositiveInfinity;
        double radius = 0;
        AreShifts = true;
        for (int i = 0; i < cells.Length; i++)
        {
            if (i == 0 || !cells[i].Map.IsShiftOf(cells[i - 1].Map))
            {
                radius = cells[i].Map.ToAffine().Stretch * mesh.Bound.Radius;
                MinRadius = Math.Min(MinRadius, radius);
                MaxRadius = Math.Max(MaxRadius, radius);
                AreShifts = i == 0;
            }
            Area += Math.PI * radius * radius;
        }
    }

    public PrototypeMesh Mesh { get; }

    public bool IsFlat { get; }

    public PatchCell[] Cells { get; }

    /// <summary>Whether the cells differ in their place alone, as most fractals' do.</summary>
    public bool AreShifts { get; }

    public double MinRadius { get; }

    public double MaxRadius { get; }

    /// <summary>The summed cross-section of the cells' bounding spheres.</summary>
    public double Area { get; }
}

/// <summary>
/// The cells some levels below a node. They are the same below every cell of that node, so they are made once,
/// when first drawn, and a picture is instances of them.
/// </summary>
/// <param name="count">How many cells it has at most.</param>
/// <param name="levels">How far below the root the deepest cell lies.</param>
internal sealed class Patch(int count, int levels, Func<PatchPart[]> make)
{
    private readonly Lazy<PatchPart[]> parts = new(make);

    public int Count => count;

    public int Levels => levels;

    public PatchPart[] Parts => parts.Value;
}
