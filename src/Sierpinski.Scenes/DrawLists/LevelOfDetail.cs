using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>
/// How fine a picture is, and what it may cost, for every scene and both renderers. Sizes are the radius of a cell's
/// bounding sphere, in pixels. Nothing is split below about a pixel, so the work follows the picture and not the depth.
/// </summary>
internal static class LevelOfDetail
{
    /// <summary>A flat cell of this size is not split.</summary>
    public const double FlatLeafRadius = 0.7;

    /// <summary>Below this, four samples a pixel would make polygons flicker, so flat cells are splats.</summary>
    public const double MinPolygonRadius = 1.25;

    /// <summary>Below this, the polygons of a sparse fractal are widened toward the brightness of its splats.</summary>
    public const double MinExactRadius = 2.75;

    /// <summary>A solid's cell up to this size is cast with rays, which is quicker than setting up its triangles.</summary>
    public const double MaxSolidSplatRadius = 3;

    /// <summary>In a wireframe, the edges of a cell below this size hide about as much as its faces would.</summary>
    public const double MinSeeThroughRadius = 7;

    /// <summary>Single precision places the corners of a cell this many times the size of the view to a hundredth of a pixel.</summary>
    public const double MaxViewsInFloats = 64;

    /// <summary>Up to this many cells, finding the hidden ones costs more than drawing them.</summary>
    public const int FewCells = 10_000;

    /// <summary>A smaller picture alone would not make fewer cells any quicker.</summary>
    public const int FewCellsInDraft = 1_000;

    /// <summary>This many cells of four texels fill the smallest buffer texture that OpenGL 3.3 allows.</summary>
    public const int MaxPatchCells = 16_384;

    /// <summary>Several times the work that the densest fractal with separate copies makes for a tile in software.</summary>
    public const long WorkPerTile = 6_000_000;

    /// <summary>What a graphics card is given for each pixel at full detail.</summary>
    public const int PrimitivesPerPixel = 40;

    /// <summary>Instances are sent for each frame, at 64 bytes each. Only a dense solid that fills the view comes near this.</summary>
    public const int PixelsPerInstance = 64;

    /// <summary>A card's work is cut into draws of this many primitives, so that none trips a driver's watchdog.</summary>
    public const int PrimitivesPerDraw = 1 << 20;

    /// <summary>The first so many dots in the plane are all drawn. Later ones are dropped where a dot already is.</summary>
    public const int SparseDots = 1 << 18;

    /// <summary>So many chaos points stay on a graphics card, at 16 bytes each.</summary>
    public const long MaxResidentPoints = 32 << 20;

    /// <summary>A card likes few, large instances.</summary>
    public static InstanceSize OnCard { get; } = new(MaxPatchCells, Radius: 160, RadiusInside: 160);

    /// <summary>In software, an instance that a tile's edge cuts is wasted in part.</summary>
    public static InstanceSize InTile { get; } = new(4096, Radius: 24, RadiusInside: double.PositiveInfinity);

    /// <summary>In a crowded solid, small instances let more be hidden.</summary>
    public static InstanceSize InCrowdedTile { get; } = new(400, Radius: 24, RadiusInside: 24);

    /// <summary>Leaves may grow so many times, to keep within a card's budget, before the picture counts as coarse.</summary>
    public static double UnnoticedCoarseness(bool is3D) => is3D ? 3 : 1.5;

    /// <summary>A solid's cell of this size is not split. Where copies are small it is larger, or leaves would crowd many to a pixel.</summary>
    public static double SolidLeafRadius(Fractal fractal) => Math.Clamp(0.5 / fractal.Shrink.Most, 1, 1.5);
}

/// <summary>The largest instance that a renderer takes.</summary>
/// <param name="RadiusInside">For one that lies wholly within the frustum.</param>
internal readonly record struct InstanceSize(int Cells, double Radius, double RadiusInside);
