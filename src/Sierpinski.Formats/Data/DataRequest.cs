using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>What to export. The scene gives the fractal, depth, points, seed and colours; its camera plays no part.</summary>
public sealed record DataRequest(SceneSettings Scene)
{
    public const double DefaultEdge = 100;
    public const double DefaultThickness = 3;
    public const double DefaultOverlap = 0.1;

    public static Limit EdgeRange => new(0.01, 100_000);

    public static Limit ThicknessRange => new(0.01, 100_000);

    /// <summary>At 0 there is no joint, and at 1 the joints of a cell run into each other.</summary>
    public static Limit OverlapRange => new(0.001, 0.99);

    /// <summary>The base shape's edge in millimetres, before any overlap.</summary>
    public double Edge { get; init; } = DefaultEdge;

    /// <summary>The height of a 2D fractal's plate, in millimetres.</summary>
    public double Thickness { get; init; } = DefaultThickness;

    /// <summary>Joins the cells into one body.</summary>
    public bool Printable { get; init; }

    /// <summary>For <see cref="Printable"/>, each cell is scaled about its centre by 1 plus this.</summary>
    public double Overlap { get; init; } = DefaultOverlap;

    /// <summary>Whether an .ifs entry takes the place of its namesake. Otherwise it is added under a free name.</summary>
    internal bool ReplacesEntry { get; init; }

    internal Making Making { get; init; } = new();

    /// <summary>Auto follows the pixels and a file has none, so the scene's default stands in.</summary>
    internal int Depth => Scene.Fractal.LSystem?.Order ?? Scene.Depth ?? SceneSettings.DefaultFor(Scene.Kind).Depth ?? 0;

    internal void Validate()
    {
        Limits.Depth.Check("depth", Scene.Depth ?? 0);
        Limits.Points.Check("points", Scene.Points);
        EdgeRange.Check("edge", Edge);
        ThicknessRange.Check("thickness", Thickness);
        OverlapRange.Check("overlap", Overlap);
        Making.Validate();
    }
}

/// <summary>What to tell the user after an export, as whole sentences.</summary>
public sealed record DataReport(IReadOnlyList<string> Notes, IReadOnlyList<string> Warnings);
