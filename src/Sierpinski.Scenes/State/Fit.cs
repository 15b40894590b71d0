using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>Which fractals, styles and colourings go together. Each "why not" is null where they do.</summary>
public static class Fit
{
    public static IReadOnlyList<Style> Styles(SceneKind kind) => kind switch
    {
        SceneKind.Chaos => [Style.Dots, Style.Density],
        SceneKind.Subdivision => [Style.Cells, Style.Holes, Style.Shader],
        _ => [Style.Cells],
    };

    public static string? WhyNot(SceneKind kind, Fractal fractal) => (kind, fractal.Is3D) switch
    {
        (not SceneKind.Subdivision, _) when fractal.LSystem is not null =>
            $"{fractal.Name} is an L-system, so it shows in the subdivision scene, not in {Words.Of(kind)}.",
        (SceneKind.Subdivision, true) => $"{fractal.Name} is 3D, so it shows in the solid and chaos scenes, not in subdivision.",
        (SceneKind.Solid, false) => $"{fractal.Name} is 2D, so it shows in the subdivision and chaos scenes, not in solid.",
        _ => null,
    };

    public static string? WhyNot(SceneSettings scene, Style style)
    {
        if (!Styles(scene.Kind).Contains(style))
            return $"the {Words.Of(scene.Kind)} scene has no style {Words.Of(style)}; it has {string.Join(", ", Styles(scene.Kind).Select(Words.Of))}.";
        return style is Style.Holes or Style.Shader && !IsGasket(scene.Fractal)
            ? $"style {Words.Of(style)} needs a gasket (three half-size copies of a triangle), and {scene.Fractal.Name} is not one."
            : null;
    }

    public static string? WhyNot(SceneSettings scene, ColorMode color) => color switch
    {
        ColorMode.Face when scene.Kind != SceneKind.Solid => "only the solid scene has faces to colour.",
        ColorMode.Branch when scene.Kind != SceneKind.Chaos && scene.Fractal.Parts?.KnownShapes.Values.Any(part => part.IsBranch) == true => null,
        ColorMode.Position or ColorMode.Branch or ColorMode.Pen when scene.Definition is not LSystemDefinition =>
            $"only an L-system can be coloured by {Words.Of(color)}.",
        ColorMode.Part when scene.Kind == SceneKind.Chaos || Array.TrueForAll(scene.Fractal.Graph.Nodes, node => node.Kind == 0) =>
            "only the cells of a fractal with several kinds of part can be coloured by part.",
        _ => null,
    };

    /// <summary>Whether the palette shows. The classic look has fixed colours for addresses and faces.</summary>
    internal static bool UsesPalette(SceneSettings scene) => scene.Color switch
    {
        ColorMode.Solid => scene.Style == Style.Density,
        ColorMode.Address or ColorMode.Face => scene.Look != Look.Classic,
        _ => true,
    };

    internal static bool DrawsLines(SceneSettings scene) => scene.Wireframe || scene.Fractal.Base.Faces.Count == 0;

    /// <summary>The style that is drawn: the chosen one, or the scene's first where that does not fit.</summary>
    internal static Style StyleShown(SceneSettings scene) => scene.Kind switch
    {
        SceneKind.Chaos => scene.Style == Style.Density ? Style.Density : Style.Dots,
        SceneKind.Subdivision when scene.Style is Style.Holes or Style.Shader && IsGasket(scene.Fractal) => scene.Style,
        _ => Style.Cells,
    };

    /// <summary>The map that shrinks toward a corner of the base triangle, or -1.</summary>
    internal static int MapToward(Fractal fractal, int corner)
    {
        var vertex = fractal.Base.Vertices[corner];
        for (int i = 0; i < fractal.Maps.Count; i++)
        {
            var map = fractal.Maps[i];
            if (fractal.Rows[i].Weight > 0 && map.X == new Vec3(0.5, 0) && map.Y == new Vec3(0, 0.5)
                && (map.Apply(vertex) - vertex).Length < 1e-7 * fractal.Reach.Radius)
                return i;
        }
        return -1;
    }

    private static bool IsGasket(Fractal fractal) =>
        fractal is { IsPlain: true, Is3D: false, Maps.Count: 3, Base.Vertices.Count: 3, Chain.Picks.StateCount: 1 }
        && MapToward(fractal, 0) >= 0 && MapToward(fractal, 1) >= 0 && MapToward(fractal, 2) >= 0;
}
