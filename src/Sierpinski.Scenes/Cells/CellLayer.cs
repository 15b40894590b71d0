using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// The cells of one pane: the few large ones near the view, and the patches that lie below them.
/// A renderer hands it to an <see cref="InstanceSelector"/>, for instances of the size that suits it.
/// </summary>
internal sealed class CellLayer(PatchLibrary patches)
{
    /// <summary>Any fractal with more than one copy is crowded long before this depth.</summary>
    private const int MaxCountedDepth = 40;

    private const double ThinLine = 1.3, PointWidth = 5;

    private readonly ZoomPath path = new(patches.Fractal, patches.Graph);
    private Comparison<Cell<ColorMap>>? nearestFirst;
    private ColorRamp? ramp;
    private ColorScheme scheme;
    private bool hasFaceColors;

    public PatchLibrary Patches => patches;

    public Fractal Fractal => patches.Fractal;

    public PaneLook Look { get; } = new();

    /// <summary>With their maps into view space.</summary>
    public List<Cell<ColorMap>> Roots { get; } = [];

    /// <summary>What is too large for single precision, already cut to the view.</summary>
    public ClippedCells Clipped { get; } = new();

    /// <summary>The level of the last cells. It has no end for auto.</summary>
    public int Depth { get; private set; }

    /// <summary>Set while the last level is still growing.</summary>
    public Growth? Growth { get; private set; }

    /// <summary>Whether cells may be hidden behind others, or lost in them, in numbers that are worth looking for.</summary>
    public bool IsCrowded { get; private set; }

    /// <summary>Whether cells were left out on the way to the view.</summary>
    public bool IsThinned => path.Thinned;

    public double LineWidth { get; private set; }

    /// <summary>The mean colour of the texture, which is all that a tiny face shows of it.</summary>
    public Vector4 MeanTexel { get; set; }

    /// <summary>Whether the cells are a gasket's holes, which have colours of their own and vanish when they are small.</summary>
    public bool AreHoles => patches.Colors.Code == ColorCode.Level;

    public bool IsWireframe => Look.Scene.Wireframe;

    /// <summary>How many levels of an address its colour leaves out.</summary>
    public double IgnoredLevels { get; private set; }

    public double LeafRadius
    {
        get
        {
            if (Fractal.Is3D)
                return LevelOfDetail.SolidLeafRadius(Fractal);
            return AreHoles ? 2 * LevelOfDetail.MinPolygonRadius : LevelOfDetail.FlatLeafRadius;
        }
    }

    /// <summary>Worked out only when a cell is small enough to need it.</summary>
    public SplatCoverage Coverage => new(Fractal.Dimension.Value, LineWidth);

    /// <inheritdoc cref="PatchLibrary.IsPointSet"/>
    public bool IsPointSet => patches.IsPointSet;

    /// <summary>How many pixels a large flat cell's radius loses, so that neighbouring tiles of one kind show apart.</summary>
    public double TileGap => patches.Colors.Code == ColorCode.Part && !IsWireframe ? 1.2 * LineWidth : 0;

    /// <summary>The depth that the settings ask for, with a fraction while it grows. Auto has no end, except in a tiling.</summary>
    public static double DepthOf(SceneSettings scene, PixelSize pane)
    {
        double? growing = scene.Growth is { } growth ? Motion.Eased(growth) : null;
        if (scene.Fractal.Graph.Height is { } height)
            return growing % 1 is > 0 and var share && height > 0 ? height - 1 + share : height;
        return Math.Min(growing ?? int.MaxValue, scene.Depth is null && !scene.Fractal.IsTiling ? int.MaxValue : Detail.Depth(scene, pane));
    }

    /// <summary>Points the layer's camera, and sets its colours.</summary>
    public void Aim(SceneSettings scene, PixelRect pane, double pixelScale)
    {
        Look.Reset(scene, pane);
        Look.Ramp = ramp = ColorRamp.For(patches.Colors.Code, scene, ramp);
        scheme = ColorScheme.Of(scene);
        hasFaceColors = PaneLook.ColorShown(scene) == ColorMode.Face;
        IgnoredLevels = patches.Colors.IsAddress ? Detail.ColorLevel(scene) : 0;
        MeanTexel = Vector4.One;
        LineWidth = (IsPointSet ? PointWidth : ThinLine) * pixelScale * scene.LineWidth;
        Roots.Clear();
        Clipped.Clear();
    }

    /// <summary>Finds the cells near the view, at any zoom.</summary>
    public void FindRoots(double depth, bool isDraft, CancellationToken cancel)
    {
        Depth = (int)Math.Ceiling(depth);
        Growth = depth % 1 == 0 ? null : new(depth % 1);
        IsCrowded = Depth > MaxCountedDepth || CountCells() > (isDraft ? LevelOfDetail.FewCellsInDraft : LevelOfDetail.FewCells);

        var view = Look.View;
        var near = path.Around(view.Center, view.Exponent, view.Reach, Growth is null ? Depth : Depth - 1, cancel);
        for (int i = 0; i < near.Count; i++)
        {
            var (cell, map) = near[i];
            var color = patches.Colors.Of(cell, IgnoredLevels);
            bool isLast = cell.Node.IsLeaf || cell.Level >= Depth - 1;
            // The size of a huge cell overflows to NaN, which fits nowhere.
            bool fitsFloats = map.Stretch * cell.Node.Bound.Radius < LevelOfDetail.MaxViewsInFloats * view.Reach;
            if (isLast && !fitsFloats)
                Clipped.Add(this, cell, PaintOf(color.Then(patches.Colors.Remainder).Offset), tinted: !AreHoles);
            else if (Look.Scene.Traced is { } traced)
                CurvePrefix.AddRoots(this, cell, new(view.FromMagnified * map, cell.State, cell.Level, color), traced);
            else
                Roots.Add(new(view.FromMagnified * map, cell.State, cell.Level, color));
        }
        // What is drawn first can hide the rest.
        if (view.Is3D)
            Roots.Sort(nearestFirst ??= (a, b) => DistanceOf(a).CompareTo(DistanceOf(b)));
    }

    /// <summary>
    /// A turtle's straight runs would look dashed with one splat for each step. So a long one is three, at its middle and this far
    /// to either side, before its map. Zero for any other cell.
    /// </summary>
    public Vector3 SplatSpreadOf(PrototypeMesh mesh) =>
        patches.Graph.Height is not null && mesh.Vertices is [var from, var to] ? (to - from).ToSingle() / 3 : default;

    public ColorMap ColorOfChild(in Cell<ColorMap> parent, int edge) => patches.Colors.Code == ColorCode.None
        ? parent.Data
        : parent.Data.Then(patches.Colors.OfEdge(parent.Node, edge, parent.Level, IgnoredLevels));

    /// <summary>Whether colour codes decide the colours. An empty address would be black.</summary>
    public bool UsesCodes => patches.Colors.Code switch
    {
        ColorCode.None => false,
        ColorCode.Address => Depth > 0 || Look.Gasket is not null,
        _ => true,
    };

    public bool UsesFaceColors => hasFaceColors && Look.Texture is null;

    /// <summary>The colour, before the tint, of a cell with this code. The gasket's shader goes on from the code itself.</summary>
    public Vector4 ColorOf(Vector3 code)
    {
        if (!UsesCodes)
            return Vector4.One;
        return ramp is null || Look.Gasket is not null ? new(code, 1) : ramp[code.X].ToVector();
    }

    public CellPaint PaintOf(Vector3 code) => new(UsesFaceColors ? null : Rgba.From(ColorOf(code)), scheme);

    private double DistanceOf(in Cell<ColorMap> cell) => cell.Map.Apply(patches.Graph.Nodes[cell.Node].Bound.Center).Length;

    private long CountCells()
    {
        long count = 0;
        foreach (var root in patches.Graph.Roots)
            count = Math.Max(count, patches.Maker.System.CellsBelow(root.Target, Depth));
        return count;
    }
}
