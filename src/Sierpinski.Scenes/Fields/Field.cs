namespace Sierpinski.Scenes;

public enum FieldGroup { Fractal, Detail, Look, Camera, Motion }

/// <summary>One setting as text. The option --name and the key "name" of a scene file are both this.</summary>
public sealed class Field
{
    internal Field(
        FieldGroup group, string name, string? hint, string help,
        Func<SceneSettings, string, SceneSettings> read, Func<SceneSettings, string?> write) =>
        (Group, Name, Hint, Help, Read, Write) = (group, name, hint, help, read, write);

    public FieldGroup Group { get; }

    public string Name { get; }

    /// <summary>What the value looks like, as in "X,Y". Null for a switch, which is true or false.</summary>
    public string? Hint { get; }

    public string Help { get; }

    /// <summary>The value as text that reads back exactly. Null where the scene has none.</summary>
    public Func<SceneSettings, string?> Write { get; }

    /// <summary>The scenes that use the setting.</summary>
    public IReadOnlyList<SceneKind> Scenes { get; internal init; } = [SceneKind.Chaos, SceneKind.Subdivision, SceneKind.Solid];

    internal Func<SceneSettings, string, SceneSettings> Read { get; }

    /// <summary>What a scene that uses the setting lacks for it to show, or null.</summary>
    internal Func<SceneSettings, string?>? Lacks { get; init; }

    /// <summary>Why the setting changes nothing in this scene's picture, or null where it does.</summary>
    public string? WhyIgnored(SceneSettings scene) => Scenes.Contains(scene.Kind)
        ? Lacks?.Invoke(scene) is { } need ? $"it needs {need}" : null
        : $"it needs --scene {string.Join(" or ", Scenes.Select(Words.Of))}";
}
