using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>Reads what <see cref="SceneFile"/> writes, and what people make of it by hand: missing keys, comments, trailing commas.</summary>
internal static class SceneReader
{
    private static readonly string[] TopKeys = ["version", "scene", .. Enum.GetValues<SceneKind>().Select(Words.Of)];

    /// <summary>Whether a file with no telling name, such as a pipe, starts like a JSON object.</summary>
    public static bool Recognises(ReadOnlySpan<byte> bytes)
    {
        ReadOnlySpan<byte> blanks = [0, 9, 10, 13, 32, 0xEF, 0xBB, 0xBF, 0xFE, 0xFF];
        return bytes.TrimStart(blanks) is [(byte)'{', .. var rest] && rest.TrimStart(blanks) is [(byte)'"', ..];
    }

    public static string Decode(ReadOnlySpan<byte> bytes, string path)
    {
        if (bytes.Length > IfsFile.MaxBytes)
            throw new InputException($"{path}: a scene file may be at most {IfsFile.MaxBytes >> 20} MB, and this is larger.");
        var wide = IfsText.WideEncoding(bytes);
        return wide is null && !Utf8.IsValid(bytes)
            ? throw new InputException($"{path}: this is not Unicode text. Save it as UTF-8.")
            : (wide ?? Encoding.UTF8).GetString(bytes).Trim('\uFEFF', '\x1A', '\0');
    }

    /// <exception cref="InputException">The text is no scene that this version can show.</exception>
    public static Settings Read(string json, string path, Action<string> warn)
    {
        try
        {
            using var document = string.IsNullOrWhiteSpace(json) ? throw new InputException("the file is empty.") : Parse(json);
            var top = Members(document.RootElement, "the file");
            CheckVersion(top);
            if (top.Keys.FirstOrDefault(key => !TopKeys.Contains(key)) is { } unknown)
            {
                throw unknown == KeyframeList.Name || Fields.All.Any(field => field.Name == unknown)
                    ? new InputException($"the key \"{unknown}\" belongs inside a scene's section: chaos, subdivision or solid.")
                    : Names.Unknown("key", unknown, TopKeys);
            }

            var settings = Settings.Default;
            SceneKind[] present = [.. Enum.GetValues<SceneKind>().Where(kind => top.ContainsKey(Words.Of(kind)))];
            foreach (var kind in present)
                settings = settings.With(Section(kind, top[Words.Of(kind)], path, warn));
            return settings with { Active = top.TryGetValue("scene", out var active) ? Values.Choice<SceneKind>("scene", Text(active, "scene")) : present.FirstOrDefault() };
        }
        catch (InputException error)
        {
            throw new InputException($"{path}: {error.Message}");
        }
        catch (JsonException error)
        {
            // The library's first sentence names the fault; the rest repeats the place, counted from 0.
            throw new InputException($"{path}:{error.LineNumber + 1}: this is not valid JSON: {Names.Shorten(error.Message.Split(" LineNumber")[0].Split(". ")[0].TrimEnd('.'))}.");
        }
    }

    private static JsonDocument Parse(string json) =>
        JsonDocument.Parse(Encoding.UTF8.GetBytes(json),
            new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = 8 });

    private static void CheckVersion(Dictionary<string, JsonElement> top)
    {
        if (!top.TryGetValue("version", out var element))
            throw new InputException($"the key \"version\" is missing. A scene file starts with \"version\": {SceneFile.Version}.");
        string text = Text(element, "version");
        double version = Real.TryParse(text, out var number) ? number.ToDouble() : 0;
        if (version > SceneFile.Version)
            throw new InputException(
                $"this scene has version {Names.Shorten(text)}, and this sierpinski reads up to version {SceneFile.Version}. Install a newer one.");
        if (version != SceneFile.Version)
            throw new InputException($"there is no version {Names.Shorten(text)} of scene files; write \"version\": {SceneFile.Version}.");
    }

    private static SceneSettings Section(SceneKind kind, JsonElement section, string path, Action<string> warn)
    {
        string name = $"\"{Words.Of(kind)}\"";
        var members = Members(section, name);
        SceneSettings Read(Dictionary<string, JsonElement> settings) => WithTextureFound(SceneOf(kind, settings), path, warn);
        try
        {
            return members.Remove(KeyframeList.Name, out var keys) && keys.ValueKind != JsonValueKind.Null
                ? Read(members) with { Keys = KeyframeList.Read(keys, members, Read) }
                : Read(members);
        }
        catch (InputException error)
        {
            throw new InputException($"in {name}, {error.Message}");
        }
    }

    private static SceneSettings SceneOf(SceneKind kind, Dictionary<string, JsonElement> members)
    {
        var values = new Dictionary<string, string>();
        foreach (var (key, value) in members)
        {
            if (!Fields.All.Any(field => field.Name == key))
                throw Names.Unknown("key", key, Fields.All.Select(field => field.Name));
            if (value.ValueKind != JsonValueKind.Null)
                values[key] = Text(value, key);
        }
        if (Fields.ImplyPolygon(values, ruleAlone: true))
            values["fractal"] = "polygon";

        var scene = Fields.Apply(SceneSettings.DefaultFor(kind), values, prefix: "");
        if (scene.Definition is LSystemDefinition)
            scene = Fields.Apply(SceneSettings.DefaultFor(kind).Showing(scene.Definition), values, prefix: "");
        // Files from before the looks have no such key, and their density took no notice of the colouring.
        if (!values.ContainsKey("look") && scene is { Style: Style.Density, Color: ColorMode.Address })
            scene = scene with { Color = ColorMode.Solid };
        return Fit.WhyNot(kind, scene.Fractal) is { } reason ? throw new InputException(reason) : scene;
    }

    /// <summary>A picture that travelled without its texture still opens.</summary>
    private static SceneSettings WithTextureFound(SceneSettings scene, string path, Action<string> warn)
    {
        if (scene.Texture is null)
            return scene;
        string texture = Path.Combine(SceneFile.FolderOf(path), scene.Texture);
        if (File.Exists(texture))
            return scene with { Texture = Path.GetFullPath(texture) };
        warn($"{path}: the texture {Names.Shorten(scene.Texture)} is missing, so it is left out.");
        return scene with { Texture = null };
    }

    internal static Dictionary<string, JsonElement> Members(JsonElement element, string name)
    {
        if (element.ValueKind != JsonValueKind.Object)
            throw new InputException($"{name} must be an object, between {{ and }}.");
        var members = new Dictionary<string, JsonElement>();
        foreach (var member in element.EnumerateObject())
        {
            string key = Unescaped(() => member.Name);
            if (!members.TryAdd(key, member.Value))
                throw new InputException($"the key \"{Names.Shorten(key)}\" stands twice in {name}.");
        }
        return members;
    }

    /// <summary>A value as an option spells it. [1, 2] is "1,2", and a list of lists or of rows has semicolons.</summary>
    internal static string Text(JsonElement value, string key) => value.ValueKind switch
    {
        JsonValueKind.String => Unescaped(value.GetString),
        JsonValueKind.Array => string.Join(
            key is "maps" or "anchors" or "productions" && value.EnumerateArray().Any(item => item.ValueKind != JsonValueKind.Number) ? ';' : ',',
            value.EnumerateArray().Select(item => Text(item, item.ValueKind == JsonValueKind.Array ? "a row" : key))),
        JsonValueKind.Object => throw new InputException($"{key} takes a number, a string or a list, not an object."),
        _ => value.GetRawText(),
    };

    private static string Unescaped(Func<string?> read)
    {
        try
        {
            return read() ?? "";
        }
        catch (InvalidOperationException)
        {
            throw new InputException("a string holds half of a \\u pair, which is no character.");
        }
    }
}
