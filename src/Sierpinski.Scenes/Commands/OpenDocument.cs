namespace Sierpinski.Scenes;

/// <summary>The piece of work on show: the file that it belongs to, and what that file holds.</summary>
/// <param name="path">The full path; null for work that has no file yet.</param>
/// <param name="saved">What can be had again without saving; null for work that exists nowhere else.</param>
/// <param name="holdsScene">Whether the file was read as a scene. JSON may also be a list of maps.</param>
internal sealed class OpenDocument(string? path, Settings? saved, bool holdsScene = false)
{
    public string? Path { get; private set; } = path;

    /// <summary>Whether the file is a scene, which saving may replace. A collection or a picture is never saved over.</summary>
    public bool IsSceneFile => holdsScene && Path?.EndsWith(".json", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>Changes whenever the title may have to.</summary>
    public int SaveCount { get; private set; }

    public void MarkSaved(string file, Settings settings, bool asScene)
    {
        Path = System.IO.Path.GetFullPath(file);
        saved = settings;
        holdsScene = asScene;
        SaveCount++;
    }

    /// <summary>A scene file holds every setting. Elsewhere only the fractal and the keys count, and looking around never does.</summary>
    public bool IsUnsaved(Settings now) =>
        saved is null || Differs(saved.Chaos, now.Chaos) || Differs(saved.Subdivision, now.Subdivision) || Differs(saved.Solid, now.Solid);

    /// <summary>The end of the window's title, as in " · fern.json *". Empty for a stock fractal.</summary>
    public string TitleSuffix(Settings now)
    {
        string? name = System.IO.Path.GetFileName(Path);
        if (IsUnsaved(now))
            return $" · {name ?? "untitled"} *";
        return name is null ? "" : $" · {name}";
    }

    private bool Differs(SceneSettings before, SceneSettings now) => IsSceneFile
        ? History.AtRest(before) with { Camera = now.Camera } != History.AtRest(now)
        : before.Definition != now.Definition || !before.Keys.Equals(now.Keys);
}
