using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>Starts, copies and names the user's own fractals.</summary>
internal sealed class Designs(Editor editor, Dispatcher dispatcher, Notices notices)
{
    private const string NewName = "my design";
    private const string CopySuffix = " copy";

    /// <summary>Short enough to read out and type.</summary>
    private const int MaxSurpriseSeed = 1_000_000;

    private static readonly string[] SurprisePalettes = ["sunset", "aurora", "lagoon", "leaf", "ember", "bronze", "ice", "dusk"];

    /// <summary>Half-size copies at the origin and along each axis of the unit square or cube, whose numbers are easy to read.</summary>
    public static MapsDefinition Starter(bool is3D)
    {
        ExactPoint[] corners = [new(0, 0), new(1, 0), new(0, 1), new(0, 0, 1)];
        var maps = corners.Take(is3D ? 4 : 3).Select(corner => ExactAffine.Toward(corner, Real.Fraction(1, 2), is3D));
        return new(NewName, is3D, [.. maps.Select(map => new WeightedMap(map, 1))]);
    }

    /// <summary>The chaos scene draws it as dots by address, which follow a drag quickly and tell the copies apart.</summary>
    public void New()
    {
        var settings = Showcase.Show(editor.Settings, Starter(editor.Scene.Kind == SceneKind.Solid));
        var scene = settings.Current.Kind == SceneKind.Chaos
            ? settings.Current with { Style = Style.Dots, Color = ColorMode.Address }
            : settings.Current;
        editor.LoadUnsaved(settings.With(scene));
    }

    /// <summary>Shows a fractal as a document of its own, which has no file yet.</summary>
    public void Start(Definition definition) => editor.LoadUnsaved(Showcase.Show(editor.Settings, definition));

    public void Surprise()
    {
        ulong seed = (ulong)Random.Shared.Next(1, MaxSurpriseSeed);
        bool is3D = editor.Scene.Kind == SceneKind.Solid;
        dispatcher.Run(() =>
        {
            var fractal = RandomFractal.Of(seed, is3D);
            return () => StartNovel(fractal, seed);
        });
    }

    /// <summary>Goes on with a copy that has no file, so that saving leaves the original alone.</summary>
    public void Duplicate()
    {
        var (settings, original) = (editor.Settings, editor.Scene.Definition);
        string stem = editor.Scene.Fractal.Name;
        var copy = FractalFields.Named(original, stem[..Math.Min(stem.Length, FractalFields.MaxNameLength - CopySuffix.Length)] + CopySuffix);
        foreach (var kind in Enum.GetValues<SceneKind>().Where(kind => editor.Settings[kind].Definition == original))
            settings = settings.With(settings[kind] with { Definition = copy });
        editor.LoadUnsaved(settings);
    }

    public void Rename(string name)
    {
        if (string.IsNullOrWhiteSpace(name))
            notices.Warn("A design needs a name.");
        else if (name.Trim() != editor.Scene.Fractal.Name)
            dispatcher.Attempt(() => editor.Redefine(FractalFields.Named(editor.Definition, name.Trim())));
    }

    private void StartNovel(MapsDefinition fractal, ulong seed)
    {
        var shown = Showcase.Show(editor.Settings, fractal);
        var palette = Palette.Find(SurprisePalettes[seed % (ulong)SurprisePalettes.Length]);
        foreach (var scene in (SceneSettings[])[shown.Chaos, fractal.Is3D ? shown.Solid : shown.Subdivision])
            shown = shown.With(Novelty.AtBest(scene.Look == Look.Studio ? scene with { Palette = palette } : scene));
        editor.LoadUnsaved(shown);
    }
}
