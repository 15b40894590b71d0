using System.Text.Json;
using Sierpinski.Geometry;
using Sierpinski.Scenes;

namespace Sierpinski.Formats;

/// <summary>
/// The list "keys" in a scene's section. Each entry has a "time", and the settings that differ from the entry before it,
/// or for the first, from the scene. A null takes a setting back to its default.
/// </summary>
internal static class KeyframeList
{
    public const string Name = "keys";

    private const string Time = "time";

    /// <param name="settingsOf">A scene's fields and their texts, as its section has them.</param>
    public static string Text(SceneSettings scene, Func<SceneSettings, Dictionary<Field, string>> settingsOf)
    {
        List<string> entries = [];
        var before = settingsOf(scene);
        foreach (var key in scene.Keys)
        {
            var now = settingsOf(key.View);
            var changed = Fields.All.Where(field => now.GetValueOrDefault(field) != before.GetValueOrDefault(field));
            if (changed.Any(IsOfFractal))
                changed = now.Keys.Where(IsOfFractal).Union(changed.Where(field => !IsOfFractal(field)));
            var members = changed
                .Select(field => $"\"{field.Name}\": {(now.TryGetValue(field, out string? text) ? SceneFile.Value(field, text) : "null")}")
                .Prepend($"\"{Time}\": {Values.Text(key.Time)}");
            entries.Add($"{{\n        {string.Join(",\n    ", members).Replace("\n", "\n    ", StringComparison.Ordinal)}\n      }}");
            before = now;
        }
        return $"\"{Name}\": [\n      {string.Join(",\n      ", entries)}\n    ]";
    }

    /// <param name="section">The members of the scene's section, without the list.</param>
    /// <param name="read">Makes a scene of such members.</param>
    /// <exception cref="InputException">The list is wrong.</exception>
    public static ValueList<Keyframe> Read(
        JsonElement list, Dictionary<string, JsonElement> section, Func<Dictionary<string, JsonElement>, SceneSettings> read)
    {
        if (list.ValueKind != JsonValueKind.Array || list.GetArrayLength() > Keyframes.MaxCount)
            throw new InputException($"\"{Name}\" must be a list of at most {Keyframes.MaxCount} keyframes, between [ and ].");

        List<Keyframe> keys = [];
        var members = new Dictionary<string, JsonElement>(section);
        foreach (var entry in list.EnumerateArray())
        {
            try
            {
                var changes = SceneReader.Members(entry, "it");
                double time = TimeOf(changes, keys.LastOrDefault());
                // Naming a fractal starts it afresh, where its other settings refine the one before.
                if (FractalFields.Sources.Any(field => changes.ContainsKey(field.Name)))
                    Fields.All.Where(IsOfFractal).ToList().ForEach(field => members.Remove(field.Name));
                foreach (var (name, value) in changes)
                    members[name] = value;
                keys.Add(new(time, Motion.Stopped(read(members))));
            }
            catch (InputException error)
            {
                throw new InputException($"keyframe {keys.Count + 1}: {error.Message}");
            }
        }
        return [.. keys];
    }

    private static bool IsOfFractal(Field field) => field.Group == FieldGroup.Fractal;

    /// <summary>Takes the time out of an entry.</summary>
    private static double TimeOf(Dictionary<string, JsonElement> entry, Keyframe? before)
    {
        if (!entry.Remove(Time, out var value))
            throw new InputException($"it needs a \"{Time}\" in seconds.");
        double time = Keyframes.Rounded(Keyframes.Times.Check(Time, Values.Exact(SceneReader.Text(value, Time)).ToDouble()));
        return before is null || time > before.Time
            ? time
            : throw new InputException($"its time must be later than the {Values.Text(before.Time)} of the one before.");
    }
}
