using System.Globalization;
using System.Text;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Writes settings as JSON: a section for each scene, whose keys are the <see cref="Fields"/>.</summary>
public static class SceneFile
{
    /// <summary>It changes only if a key changes its meaning. Adding keys leaves it alone.</summary>
    internal const int Version = 1;

    /// <summary>The settings that release 1.0 knows. It refuses a file with any other.</summary>
    private static readonly string[] FirstKeys =
    [
        "seed", "points", "depth", "style", "wireframe", "strip", "color", "palette", "foreground", "background", "dot-size", "dot-shape",
        "light", "occlusion", "texture", "center", "zoom", "rotate", "start", "played", "playing", "play-rate", "growth", "rotating", "diving",
    ];

    /// <inheritdoc cref="SafeFile.Write"/>
    public static void Write(string path, Settings settings) =>
        SafeFile.Write(path, file => file.Write(Encoding.UTF8.GetBytes(Text(settings, path))));

    /// <param name="path">The file that will hold the text. A texture's path is kept relative to it, so that the two can move together.</param>
    internal static string Text(Settings settings, string path)
    {
        var json = new StringBuilder($"{{\n  \"version\": {Version},\n  \"scene\": \"{Words.Of(settings.Active)}\"");
        foreach (var scene in (SceneSettings[])[settings.Chaos, settings.Subdivision, settings.Solid])
            json.Append(",\n  \"").Append(Words.Of(scene.Kind)).Append("\": {\n    ").AppendJoin(",\n    ", Members(scene, path)).Append("\n  }");
        return json.Append("\n}\n").ToString();
    }

    internal static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".";

    private static SceneSettings Portable(SceneSettings scene, string path) => scene with
    {
        Definition = scene.Definition is PassingDefinition passing ? passing.Maps : scene.Definition,
        Texture = scene.Texture is null ? null : Path.GetRelativePath(FolderOf(path), scene.Texture).Replace(Path.DirectorySeparatorChar, '/'),
    };

    private static IEnumerable<string> Members(SceneSettings scene, string path)
    {
        var members = Texts(Portable(scene, path)).Select(setting => $"\"{setting.Key.Name}\": {Value(setting.Key, setting.Value)}");
        return scene.Keys.Count == 0 ? members : members.Append(KeyframeList.Text(scene, view => Texts(Portable(view, path))));
    }

    /// <summary>A scene that uses none of the later settings leaves them all out, so that release 1.0 can open it.</summary>
    private static Dictionary<Field, string> Texts(SceneSettings scene)
    {
        var usual = SceneSettings.DefaultFor(scene.Kind);
        static bool IsLater(Field field) => field.Group != FieldGroup.Fractal && !FirstKeys.Contains(field.Name);
        // Density takes its colours from addresses only in a file that names its look.
        bool usesLater = scene is { Style: Style.Density, Color: ColorMode.Address }
            || Fields.All.Any(field => IsLater(field) && field.Write(scene) != field.Write(usual));

        Dictionary<Field, string> texts = [];
        foreach (var field in Fields.All.Where(field => usesLater || !IsLater(field)).OrderBy(field => (int)field.Group))
        {
            if (field.Write(scene) is { } text && (field.Scenes.Contains(scene.Kind) || text != field.Write(usual)))
                texts[field] = text;
        }
        return texts;
    }

    internal static string Value(Field field, string text) => field.Name switch
    {
        "maps" => $"[\n      {string.Join(",\n      ", text.Split("; ").Select(Quoted))}\n    ]",
        "name" or "texture" or "axiom" or "productions" or "draw" => Quoted(text),
        _ => field.Hint is null || SurvivesAsNumber(text) ? text : Quoted(text),
    };

    /// <summary>Other programs read JSON numbers as doubles, so longer ones are safer as strings.</summary>
    private static bool SurvivesAsNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && Values.Text(number) == text;

    // Loading System.Text.Json for this alone would slow every PNG.
    private static string Quoted(string text)
    {
        var quoted = new StringBuilder("\"");
        foreach (char letter in text)
            _ = letter is '"' or '\\' ? quoted.Append('\\').Append(letter)
                : letter < ' ' ? quoted.Append(CultureInfo.InvariantCulture, $"\\u{(int)letter:x4}")
                : quoted.Append(letter);
        return quoted.Append('"').ToString();
    }
}
