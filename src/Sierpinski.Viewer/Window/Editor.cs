using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Viewer.Window;

/// <summary>The one way in which keys, the mouse and the panel change the settings. What it holds can always be drawn.</summary>
internal sealed class Editor(Settings start, Notices notices)
{
    private readonly History history = new(start);
    private Draft? draft;

    /// <summary>Raised after the user has reshaped the fractal on show, with what it was before.</summary>
    public event Action<Definition>? Reshaped;

    /// <summary>Raised after undo or redo has changed the fractal on show, with what it was before.</summary>
    public event Action<Definition>? Travelled;

    /// <summary>Raised after <see cref="LoadUnsaved"/>.</summary>
    public event Action? Created;

    public Settings Settings => history.Current;

    public SceneSettings Scene => history.Current.Current;

    /// <inheritdoc cref="History.Document"/>
    public OpenDocument Document => history.Document;

    public PixelSize Canvas { get; set; } = new(1, 1);

    public Navigation Navigation { get; } = new();

    /// <summary>The fractal being edited. One that cannot be drawn stays here to be mended, while the scene keeps the last one that could.</summary>
    public Definition Definition => Pending?.Definition ?? Scene.Definition;

    /// <summary>Why <see cref="Definition"/> cannot be drawn, or null.</summary>
    public string? Refusal => Pending?.Refusal;

    public bool CanUndo => history.CanUndo || Pending is not null;

    public bool CanRedo => history.CanRedo;

    private Draft? Pending => ReferenceEquals(draft?.Basis, Scene.Definition) ? draft : null;

    /// <inheritdoc cref="History.Move"/>
    public void Move(SceneSettings scene) => history.Move(Settings.With(scene));

    public void Edit(SceneSettings scene) => Edit(Settings.With(scene));

    /// <inheritdoc cref="History.Edit"/>
    public void Edit(Settings settings)
    {
        if (!ReferenceEquals(settings.Current.Definition, Scene.Definition))
            draft = null;
        // Resetting a scene picks a stock fractal, as a gallery tile does.
        if (settings.Current.Definition is CatalogueDefinition stock && stock != Settings[settings.Active].Definition)
            Load(settings);
        else
            history.Edit(settings);
    }

    /// <summary>Edits a scene's keys, or shows a moment of them. It stays the same document, whatever fractal that moment has.</summary>
    public void Pose(SceneSettings scene) => history.Edit(Settings.With(scene));

    /// <summary>Starts a new document with another fractal, as a step of its own.</summary>
    /// <param name="path">The full path of the file that it came from, if any.</param>
    public void Load(Settings settings, string? path = null, bool isScene = false) => Load(settings, new OpenDocument(path, settings, isScene));

    /// <summary>Starts a new document that exists nowhere else, such as pasted maps. It is marked unsaved, and kept for the next launch.</summary>
    public void LoadUnsaved(Settings settings)
    {
        Load(settings, new OpenDocument(null, null));
        Created?.Invoke();
    }

    /// <summary>Replaces everything within the same document, as a step of its own.</summary>
    public void Replace(Settings settings)
    {
        draft = null;
        history.EndStep();
        history.Edit(settings);
        history.EndStep();
    }

    public void EndStep() => history.EndStep();

    public void Undo() => Travel(Pending is null ? history.Undo : null);

    public void Redo() => Travel(history.Redo);

    /// <summary>Sets one of the <see cref="Fields"/> from text, as its option would. Bad text gets a notice.</summary>
    public void Set(string field, string text)
    {
        try
        {
            var scene = Fields.Apply(Scene with { Definition = Definition }, new Dictionary<string, string> { [field] = text }, prefix: "");
            if (!ReferenceEquals(scene.Definition, Definition))
                Redefine(scene.Definition);
            else if (scene.Camera != Scene.Camera)
                Move(Scene with { Camera = scene.Camera });
            else
                Edit(Steps.WithPoints(scene with { Definition = Scene.Definition, Points = Scene.Points }, scene.Points));
        }
        catch (InputException error)
        {
            notices.Warn(error.Message);
        }
    }

    /// <summary>Reshapes the fractal on show, in each scene that shows it.</summary>
    /// <param name="holdView">Keeps the picture where it is even if it was framed whole, as a drag needs.</param>
    public void Redefine(Definition definition, bool holdView = false)
    {
        try
        {
            var before = Scene.Definition;
            history.Edit(Replaced(definition, holdView));
            draft = null;
            Reshaped?.Invoke(before);
        }
        catch (InputException error)
        {
            draft = new(Scene.Definition, definition, Notices.Sentence(error.Message));
        }
    }

    /// <summary>
    /// Redefines in place of what has been typed so far, so that a refusal keeps the picture from before the typing, not
    /// that of half a number.
    /// </summary>
    public void Retype(Definition definition)
    {
        Travel(history.Abandon);
        if (!ReferenceEquals(definition, Scene.Definition))
            Redefine(definition);
    }

    private void Load(Settings settings, OpenDocument document)
    {
        draft = null;
        history.Open(settings, document);
    }

    private void Travel(Action? step)
    {
        var before = Scene.Definition;
        step?.Invoke();
        draft = null;
        if (!ReferenceEquals(before, Scene.Definition))
            Travelled?.Invoke(before);
    }

    private Settings Replaced(Definition definition, bool holdView)
    {
        var fractal = definition.Build();
        bool isFramed = Scene.Camera is { Center: null, Zoom: 1 };
        var camera = isFramed && !holdView ? Scene.Camera : new View(Scene, Canvas).HeldFor(fractal);
        var twin = Scene.Kind != SceneKind.Chaos ? Settings.Chaos : fractal.Is3D ? Settings.Solid : Settings.Subdivision;
        return (twin.Definition == Scene.Definition ? Settings.With(twin.Showing(definition)) : Settings).With(
            Scene with { Definition = definition, Camera = camera });
    }

    private sealed record Draft(Definition Basis, Definition Definition, string Refusal);
}
