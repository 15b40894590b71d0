using Sierpinski.Geometry;

namespace Sierpinski.Scenes;

/// <summary>The depth and colouring that an L-system or a tiling starts with, in every look.</summary>
internal static class PartDefaults
{
    /// <summary>Whether a fractal belongs in the subdivision scene unless another is asked for.</summary>
    public static bool PrefersCells(Definition definition) =>
        definition is LSystemDefinition || (definition is CatalogueDefinition && !definition.Build().IsPlain);

    /// <summary>Suits a scene to the fractal that it has just been given.</summary>
    public static SceneSettings Apply(SceneSettings scene, Definition before)
    {
        if (scene.Kind == SceneKind.Chaos)
            return scene;
        if (Orders.SystemOf(scene) is { } system)
            return scene with { Depth = system.SuggestedOrder, Color = ColorOf(system.Grammar), Style = Style.Cells };
        if (PrefersCells(scene.Definition) && Catalogue.SourceOf(scene.Definition)?.Best is { Color: { } color } best)
            return scene with { Depth = best.Depth, Color = Values.Choice<ColorMode>("colouring", color), Style = Style.Cells };

        // An order means nothing to other fractals, and nor does a colouring by what they lack.
        var usual = SceneSettings.DefaultFor(scene.Kind);
        bool losesColor = scene.Color is ColorMode.Position or ColorMode.Branch or ColorMode.Pen or ColorMode.Part
            && Fit.WhyNot(scene, scene.Color) is not null;
        return scene with { Depth = before is LSystemDefinition ? usual.Depth : scene.Depth, Color = losesColor ? usual.Color : scene.Color };
    }

    private static ColorMode ColorOf(Grammar grammar)
    {
        if (grammar.Uses(CommandKind.SetPen) || grammar.Uses(CommandKind.AddPen))
            return ColorMode.Pen;
        return grammar.Uses(CommandKind.Push) ? ColorMode.Branch : ColorMode.Position;
    }
}
