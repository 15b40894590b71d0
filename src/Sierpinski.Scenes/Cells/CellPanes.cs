using Sierpinski.Compute;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Keeps a layer for each pane from frame to frame. Panes that show one fractal share its patches.</summary>
internal sealed class CellPanes(IGenerator generator)
{
    private readonly List<CellLayer> layers = [];

    /// <summary>Adds a layer for each pane to a draw list, aimed but with no roots yet.</summary>
    /// <param name="holes">Whether to draw what a gasket loses, and not what it keeps.</param>
    public void AddTo(DrawList list, bool holes = false)
    {
        var request = list.Request;
        int count = Layout.PaneCount(request.Scene, request.Canvas);
        for (int pane = 0; pane < count; pane++)
        {
            var (scene, area) = Layout.Pane(request.Scene, request.Canvas, pane);
            var patches = PatchesFor(scene.Fractal, holes ? ColorCode.Level : CellColors.CodeOf(scene));
            patches.Trim();
            if (pane == layers.Count)
                layers.Add(new(patches));
            else if (layers[pane].Patches != patches)
                layers[pane] = new(patches);
            layers[pane].Aim(scene, area, request.PixelScale);
            list.Cells.Add(layers[pane]);
        }
        layers.RemoveRange(count, layers.Count - count);
        list.Notice = Layout.Shortfall(request.Scene, request.Canvas);
    }

    private PatchLibrary PatchesFor(Fractal fractal, ColorCode code)
    {
        foreach (var layer in layers)
        {
            if (layer.Fractal == fractal && layer.Patches.Colors.Code == code)
                return layer.Patches;
        }
        return new(fractal, code == ColorCode.Level ? GasketHoles.GraphOf(fractal) : fractal.Graph, code, generator);
    }
}
