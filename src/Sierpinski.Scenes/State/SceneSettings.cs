using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>All that one scene shows.</summary>
public sealed record SceneSettings(SceneKind Kind, Definition Definition)
{
    internal const long DefaultPoints = 50_000;

    /// <summary>Null is auto: as fine as the pixels.</summary>
    public int? Depth { get; init; } = 5;

    /// <summary>Whether zooming past <see cref="Depth"/> adds levels. Without it the depth is pinned.</summary>
    internal bool FollowsZoom { get; init; }

    public long Points { get; init; } = DefaultPoints;

    /// <summary>Whether a picture takes as many points as it needs. <see cref="Points"/> then serves what has no pixels.</summary>
    internal bool AutoPoints { get; init; }

    public ulong Seed { get; init; } = 1;

    public Style Style { get; init; } = Style.Cells;

    public bool Wireframe { get; init; }

    /// <summary>Shows depths 0 to <see cref="Depth"/> side by side.</summary>
    public bool Strip { get; init; }

    public ColorMode Color { get; init; }

    public Palette Palette { get; init; } = Palette.Aurora;

    public Rgba Foreground { get; init; } = new(0, 255, 0);

    public Rgba Background { get; init; } = Rgba.Black;

    /// <summary>In pixels, before the display's scale.</summary>
    public double DotSize { get; init; } = 1.5;

    public DotShape DotShape { get; init; }

    /// <summary>How many times their usual width curves and wireframes are drawn.</summary>
    internal double LineWidth { get; init; } = 1;

    /// <summary>Where the light comes from: X degrees above the viewer and Y degrees to the right.</summary>
    public Rotation Light { get; init; } = new(40, -30);

    /// <summary>Darkens hollows and distant parts of a solid.</summary>
    public bool Occlusion { get; init; } = true;

    /// <summary>The path of an image to lay on a solid's faces.</summary>
    public string? Texture { get; init; }

    internal Look Look { get; init; }

    /// <summary>Whether a solid casts shadows.</summary>
    internal bool Shadows { get; init; }

    /// <summary>Whether a solid stands on a floor.</summary>
    internal bool Floor { get; init; }

    /// <summary>The share of a curve's segments that are drawn so far. Null draws them all.</summary>
    internal double? Traced { get; init; }

    /// <summary>Whether <see cref="Traced"/> runs on by the clock.</summary>
    internal bool Tracing { get; init; }

    /// <summary>
    /// The level that colours count from, so that they repeat in a zoom. Address colours ignore this many levels of an
    /// address, and depth colours subtract it from the depth. A fraction blends between the two whole levels.
    /// Null is auto: see <see cref="Detail.ColorLevel"/>.
    /// </summary>
    internal double? ColorLevel { get; init; }

    /// <summary>How far density is exposed for a film, which must not flicker, and not for a still: from 0 to 1. Files leave it out.</summary>
    internal double Steadiness { get; init; }

    public Camera Camera { get; init; } = Camera.Default;

    public bool Rotating { get; init; }

    /// <summary>Where a played game begins. Null is a point off the fractal.</summary>
    public Vec3? Start { get; init; }

    /// <summary>Jumps a second while <see cref="Playing"/>.</summary>
    public double PlayRate { get; init; } = 5_000;

    public bool Playing { get; init; }

    /// <summary>How far a played game has got. Null shows all the points at once.</summary>
    public double? Played { get; init; }

    /// <summary>The fractional depth on show while the depth animation runs; otherwise null.</summary>
    public double? Growth { get; init; }

    public bool Diving { get; init; }

    /// <summary>The views of a keyframed film, in order of time.</summary>
    internal ValueList<Keyframe> Keys { get; init; } = [];

    /// <summary>For an L-system, the order on show.</summary>
    /// <exception cref="InputException">The definition cannot be drawn.</exception>
    public Fractal Fractal => Orders.SystemOf(this) is { } system ? Orders.Shown(this, system)
        : Kind == SceneKind.Chaos ? Definition.Build().ForChaos
        : Definition.Build();

    /// <summary>All the points, or as many as a played game has got to.</summary>
    public long PointsShown => (long)Math.Min(Points, Played ?? Points);

    /// <summary>Whether the picture counts hits on pixels.</summary>
    public bool IsDensity => Fit.StyleShown(this) == Style.Density;

    /// <summary>Whether <see cref="Motion.Advance"/> would change anything.</summary>
    public bool IsMoving => Playing || Tracing || Diving || Growth is not null || (Rotating && Fractal.Is3D);

    public static SceneSettings DefaultFor(SceneKind kind) => kind switch
    {
        SceneKind.Chaos => new(kind, Catalogue.Find("gasket").Definition) { Style = Style.Dots, Palette = Palette.Magma },
        SceneKind.Subdivision => new(kind, Catalogue.Find("gasket").Definition) { Color = ColorMode.Depth },
        _ => new(kind, Catalogue.Find("tetrahedron").Definition) { Depth = 4, Color = ColorMode.Face, Foreground = new(232, 226, 214) },
    };

    /// <summary>Another fractal, framed whole.</summary>
    public SceneSettings Showing(Definition definition)
    {
        var still = this with { Start = null, Played = null, Playing = false, Diving = false, Traced = null, Tracing = false };
        return PartDefaults.Apply(still with { Definition = definition, Camera = Camera.Home(), ColorLevel = null }, before: Definition);
    }
}
