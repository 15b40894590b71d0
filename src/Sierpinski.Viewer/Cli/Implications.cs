using Sierpinski.Formats;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Cli;

/// <summary>What a command is after, which chooses the scene where none is named.</summary>
internal enum Purpose { Picture, Window, Facts, Mesh, Cells, Points, Loop }

/// <summary>Lays typed options over settings, and fills in what they imply: the fractal, the scene and the colouring.</summary>
internal sealed class Implications(IReadOnlyDictionary<string, string> typed, Document? document, Purpose purpose)
{
    private const string Dashes = "--";

    /// <summary>The look where neither an option nor a scene file names one.</summary>
    public Look UsualLook { get; init; }

    private bool FromScene => document is { Collection: null };

    private bool IsRandom => FractalFields.IsRandom(typed.GetValueOrDefault("fractal"));

    /// <exception cref="InputException">A value is wrong, or the values do not go together.</exception>
    public Settings Apply(Settings settings, SceneKind? named)
    {
        var style = typed.ContainsKey("style") ? Fields.Apply(settings.Current, Typed(field => field.Name == "style"), Dashes).Style : (Style?)null;
        var chosen = Chosen(settings[named ?? (IsRandom && purpose == Purpose.Mesh ? SceneKind.Solid : settings.Active)]);
        // A file's fractal stands in its active scene, which need not be the one that is shown.
        var fractal = chosen ?? (document is null || (FromScene && named is not null) ? null : settings.Current.Definition);
        var kind = named ?? (ImpliesCells(fractal, style) ? SceneKind.Subdivision : SceneFor(style, fractal?.Build().Is3D, settings.Active));
        if (fractal is not null && Fit.WhyNot(kind, fractal.Build()) is { } reason)
            throw new InputException(reason);
        if (fractal is not null && fractal != settings[kind].Definition)
            settings = settings.Showing(fractal);
        if (!FromScene)
            settings = Preset(settings, fractal);

        // An option that the shown scene has no use for goes to the scenes that do.
        foreach (var other in Enum.GetValues<SceneKind>())
        {
            bool Reaches(Field field) => other == kind || field.Name == "look" || !field.Scenes.Contains(kind);
            var values = Typed(field => field.Group != FieldGroup.Fractal && Reaches(field) && field.Scenes.Contains(other));
            settings = settings.With(Fields.Apply(settings[other], values, Dashes));
        }
        return settings.With(Checked(Coloured(WithEnoughPoints(settings[kind])))) with { Active = kind };
    }

    /// <summary>What the options then override: the look, the fractal's best detail, and the window's own defaults.</summary>
    private Settings Preset(Settings settings, Definition? fractal)
    {
        var look = typed.ContainsKey("look") ? Fields.Apply(settings.Current, Typed(field => field.Name == "look"), Dashes).Look : UsualLook;
        bool isWindow = purpose == Purpose.Window;
        // Scripts rely on the detail that they have always had, so only a look that is asked for changes it.
        bool wantsBest = IsRandom || (look != Look.Classic && typed.ContainsKey("look"));
        bool takesBest = (wantsBest && (isWindow || purpose is Purpose.Picture or Purpose.Loop))
            || (isWindow && document is not null);
        foreach (var kind in Enum.GetValues<SceneKind>())
        {
            var scene = look == Look.Classic ? settings[kind] : Looks.Apply(settings[kind], look);
            if (takesBest && scene.Definition == fractal)
                scene = IsRandom ? Novelty.AtBest(scene) : Showcase.WithBestDetail(scene);
            // A depth that is typed with a zoom is meant for that zoom.
            bool follows = isWindow && kind != SceneKind.Chaos && !(typed.ContainsKey("depth") && typed.ContainsKey("zoom"));
            settings = settings.With(scene with { FollowsZoom = follows });
        }
        return settings;
    }

    private SceneSettings WithEnoughPoints(SceneSettings scene)
    {
        bool turnsToDensity = scene.IsDensity && typed.ContainsKey("style") && !typed.ContainsKey("points") && !FromScene;
        return turnsToDensity && (scene.Look != Look.Classic || purpose == Purpose.Window) ? Steps.WithAutoPoints(scene) : scene;
    }

    /// <summary>The fractal that the options define, or null where they say nothing of it.</summary>
    private Definition? Chosen(SceneSettings scene)
    {
        var values = Typed(field => field.Group == FieldGroup.Fractal);
        if (values.Count == 0)
            return null;
        bool implied = Fields.ImplyPolygon(values, ruleAlone: document is null);
        if (document?.Collection is not null && (implied || Array.Exists(FractalFields.Sources, field => values.ContainsKey(field.Name))))
            throw new InputException($"--{values.Keys.First()} and the file each say what to draw; keep one. To choose from the file, use --entry.");
        if (implied && scene.Definition is not PolygonDefinition)
            values["fractal"] = "polygon";
        if (typed.TryGetValue("seed", out string? seed))
            values["seed"] = seed;
        return Fields.Apply(scene, values, Dashes).Definition;
    }

    /// <summary>An L-system has no other scene. A tiling has, so anything that speaks of points takes it there.</summary>
    private bool ImpliesCells(Definition? fractal, Style? style)
    {
        if (fractal is null || style is Style.Dots or Style.Density || !PartDefaults.PrefersCells(fractal))
            return false;
        bool speaksOfPoints = purpose == Purpose.Points
            || Fields.All.Any(field => field.Scenes is [SceneKind.Chaos] && typed.ContainsKey(field.Name));
        return fractal is LSystemDefinition || !(speaksOfPoints || FromScene);
    }

    private SceneKind SceneFor(Style? style, bool? is3D, SceneKind active) => (style, purpose) switch
    {
        (Style.Dots or Style.Density, _) or (null, Purpose.Points) => SceneKind.Chaos,
        (Style.Holes or Style.Shader, _) => SceneKind.Subdivision,
        (_, Purpose.Mesh) => is3D == false ? SceneKind.Subdivision : SceneKind.Solid,
        // Cells repeat exactly, and chaos points only on average.
        (null, Purpose.Loop) when !FromScene
            && !Fields.All.Any(field => field.Scenes is [SceneKind.Chaos] && field.Name != "seed" && typed.ContainsKey(field.Name)) =>
            is3D == true ? SceneKind.Solid : SceneKind.Subdivision,
        (null, not Purpose.Cells) when (FromScene ? active == SceneKind.Chaos : is3D != true) => SceneKind.Chaos,
        _ => is3D == true ? SceneKind.Solid : SceneKind.Subdivision,
    };

    private SceneSettings Coloured(SceneSettings scene) =>
        typed.ContainsKey("color") ? scene
        : typed.ContainsKey("foreground") || (typed.ContainsKey("texture") && scene.Texture is not null) ? scene with { Color = ColorMode.Solid }
        : typed.ContainsKey("palette") && !Fit.UsesPalette(scene) ? scene with { Color = ColorMode.Depth }
        : IsRandom ? Novelty.Coloured(scene)
        : scene;

    private SceneSettings Checked(SceneSettings scene)
    {
        if (Orders.WhyNot(scene) is { } order)
            throw new InputException(order);
        if (typed.ContainsKey("style") && Fit.WhyNot(scene, scene.Style) is { } style)
            throw new InputException(style);
        if (typed.ContainsKey("color") && Fit.WhyNot(scene, scene.Color) is { } color)
            throw new InputException(color);
        if (!scene.Fractal.Is3D && (typed.ContainsKey("center") && scene.Camera.Center?.Z.Sign is 1 or -1
            || typed.ContainsKey("start") && scene.Start?.Z is > 0 or < 0))
            throw new InputException($"{scene.Fractal.Name} is 2D, so a point on it has two coordinates: X,Y.");
        return scene;
    }

    private Dictionary<string, string> Typed(Func<Field, bool> which) =>
        Fields.All.Where(field => typed.ContainsKey(field.Name) && which(field)).ToDictionary(field => field.Name, field => typed[field.Name]);
}
