using Sierpinski.Geometry;
using Sierpinski.Geometry.Printing;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>
/// Sorts a curve's segments into layers by the scene's colouring. A plotter has a few pens, so an address counts by its first
/// map alone, and a colouring that changes smoothly takes one pen.
/// </summary>
internal sealed class Pens(SceneSettings scene)
{
    /// <summary>Many lasers take red for a cut.</summary>
    private static readonly Rgba Cut = new(255, 0, 0);

    private readonly Node[] nodes = scene.Fractal.Graph.Nodes;

    public static string NameOf(int layer) => layer == Stroke.Outline ? "cut" : $"pen{layer}";

    /// <summary>Layers are told apart by hue, which is how cutters' programs assign their settings. The first pen is black.</summary>
    public Rgba ColorOf(int layer)
    {
        if (layer == Stroke.Outline)
            return Cut;
        if (scene.Color == ColorMode.Pen)
            return (ColorScheme.Of(scene) with { IsOnLight = true }).OfPen(layer);
        if (layer == 0)
            return Rgba.Black;
        var hue = AddressColors.OfMap(layer) * 0.8;
        return Rgba.From(new((float)hue.X, (float)hue.Y, (float)hue.Z, 1));
    }

    public int LayerOf(Cell<Lineage> cell, ReadOnlySpan<int> address) => scene.Color switch
    {
        ColorMode.Address => address.IsEmpty ? 0 : address[0],
        ColorMode.Branch => cell.Data.Branches,
        ColorMode.Pen => cell.Data.Pen & byte.MaxValue,
        ColorMode.Part => nodes[cell.Node].Kind,
        _ => 0,
    };
}
