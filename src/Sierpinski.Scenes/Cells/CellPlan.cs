using System.Numerics;
using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>A cell on its way down, with its map into view space.</summary>
/// <param name="Color">The sum of its address so far.</param>
internal readonly record struct Cell(Affine Map, int State, int Level, Vector3 Color);

/// <summary>What one pane's tiles have in common: where their searches start, and where they stop.</summary>
internal sealed class CellPlan
{
    /// <summary>Up to this many cells, finding the hidden ones costs more than drawing them.</summary>
    private const int FewCells = 10_000;

    /// <summary>A smaller picture alone would not make fewer cells any quicker.</summary>
    private const int FewCellsInDraft = 1_000;

    /// <summary>Single precision places the corners of a cell this many times the size of the view to a hundredth of a pixel.</summary>
    public const double LargestInSingles = 64;

    /// <summary>The fragment shader's coordinates, in single precision, survive this many doublings.</summary>
    private const int MostShaderLevels = 11;

    private Affine[] growingMaps = [];

    public PaneLook Look { get; } = new();

    public Subdivision Subdivision { get; private set; } = null!;

    public Fractal Fractal => Subdivision.Fractal;

    /// <summary>The level of the last cells. It has no end for auto.</summary>
    public int Depth { get; private set; }

    /// <summary>How far the last level has split, while the depth animation runs; otherwise 1.</summary>
    public double Grown { get; private set; }

    public ColorMode Color { get; private set; }

    public bool Strokes { get; private set; }

    public bool ShowsHoles { get; private set; }

    /// <summary>Whether cells may be hidden behind others, or lost in them, in numbers that are worth looking for.</summary>
    public bool IsCrowded { get; private set; }

    public double LineWidth { get; private set; }

    /// <summary>The mean colour of the texture, which is all that a tiny face shows of it.</summary>
    public Vector4 Grain { get; set; }

    public List<Cell> Roots { get; } = [];

    /// <summary>What is too large for single precision, already cut to the view.</summary>
    public HugeCells Huge { get; } = new();

    public void Reset(Subdivision subdivision, SceneSettings scene, PixelRect pane, double pixelScale, bool isDraft, CancellationToken cancel)
    {
        Look.Reset(scene, pane);
        var (fractal, view) = (subdivision.Fractal, Look.View);
        var style = scene.Wireframe ? Style.Cells : Fit.StyleShown(scene);
        (Subdivision, Color, LineWidth, Grain) = (subdivision, PaneLook.ColorShown(scene), 1.3 * pixelScale, Vector4.One);
        (Strokes, ShowsHoles) = (scene.Wireframe || fractal.Base.Faces.Count == 0, style == Style.Holes);

        double depth = Math.Min(scene.Growth is { } growth ? Motion.Eased(growth) : int.MaxValue, scene.Depth ?? int.MaxValue);
        if (style == Style.Shader)
            depth = LeaveToShader(Math.Min(depth, Math.Max(0, Detail.LevelsTo(FlatCells.SmallestPolygon, fractal, view))), depth);
        (Depth, Grown) = ((int)Math.Ceiling(depth), depth % 1 == 0 ? 1 : depth % 1);
        if (Color == ColorMode.Address && Depth == 0 && Look.Gasket is null)
            Color = ColorMode.Solid; // An empty address would be black.
        IsCrowded = subdivision.System.CellsBelow(RuleChain.WholeFractal, Math.Min(Depth, 40)) > (isDraft ? FewCellsInDraft : FewCells) || Depth > 40;

        FindRoots(cancel);
        if (Grown < 1)
            PrepareGrowth();
    }

    /// <summary>The maps from a level to the next.</summary>
    public Affine[] MapsBelow(int level) => level == Depth - 1 && Grown < 1 ? growingMaps : Subdivision.Maps;

    /// <summary>A cell's colour before the tint, or null where each face has its own.</summary>
    public Rgba? ColorOf(Vector3 address) =>
        Color == ColorMode.Address ? Rgba.From(new(address, 1)) : Color == ColorMode.Face && Look.Texture is null ? null : Rgba.White;

    /// <summary>The colour of the hole that a cell of this level loses. In a single colour, holes show the background.</summary>
    public Rgba HoleColor(int level) => Color == ColorMode.Solid
        ? default
        : Rgba.From(Look.Scene.Palette.At(0.1 + 0.55 * Math.Abs((level / 7.0 + 1) % 2 - 1)).ToVector() * new Vector4(0.62f, 0.62f, 0.62f, 1));

    /// <summary>Gives the shader the last levels, and returns the depth of the triangles that it starts from.</summary>
    private double LeaveToShader(double visibleDepth, double depth)
    {
        double pixelLevel = Detail.LevelsTo(1, Fractal, Look.View);
        int start = Math.Max(0, (int)pixelLevel - MostShaderLevels);
        if (visibleDepth <= start)
            return depth;

        Matrix4x4 colors = default;
        for (int corner = 0; corner < 3 && Color == ColorMode.Address; corner++)
            colors[corner] = new(Subdivision.Colors[Fit.MapToward(Fractal, Fractal.Base.Faces[0][corner])] * MathF.ScaleB(1, -start - 1), 0);
        Look.Gasket = new((float)(visibleDepth - start), colors);
        return start;
    }

    private void FindRoots(CancellationToken cancel)
    {
        var view = Look.View;
        Roots.Clear();
        Huge.Clear();
        var near = Subdivision.Path.Around(view.Center, view.Exponent, view.Reach, Grown < 1 ? Depth - 1 : Depth, cancel);
        if (ShowsHoles)
            Huge.AddHoles(this, cancel);
        for (int i = 0; i < near.Count; i++)
        {
            var (cell, map) = near[i];
            var color = Color == ColorMode.Address ? AddressColors.Of(cell).ToSingle() : default;
            if (cell.Level < Depth - 1 || map.Stretch * Fractal.Reach.Radius < LargestInSingles * view.Reach)
                Roots.Add(new(view.FromMagnified * map, cell.State, cell.Level, color));
            else if (!ShowsHoles)
                Huge.AddCell(this, cell, ColorOf(color));
        }
    }

    /// <summary>Each copy grows out of its parent: a piece of a curve rises from the line, and any other shrinks from the whole.</summary>
    private void PrepareGrowth()
    {
        var (maps, corners) = (Subdivision.Maps, Subdivision.Stencil.Vertices);
        var along = (corners[1] - corners[0]).Unit();
        var ontoLine = new Affine(along * along.X, along * along.Y, along * along.Z, corners[0] - along * along.Dot(corners[0]));
        // Shrinking copies cover their parent until they are most of the way, so that part is hurried.
        double shrunk = Math.Pow(Grown, 0.25);
        Array.Resize(ref growingMaps, maps.Length);
        for (int i = 0; i < maps.Length; i++)
            growingMaps[i] = corners.Length == 2 ? Affine.Lerp(ontoLine * maps[i], maps[i], Grown) : Affine.Lerp(Affine.Identity, maps[i], shrunk);
    }
}
