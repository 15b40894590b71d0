using Sierpinski.Compute;
using Sierpinski.Formats;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;

namespace Sierpinski.Viewer.Cli;

/// <summary>What the <see cref="SceneOptions"/> of one call come to.</summary>
/// <param name="Typed">The fields that were typed, and their values.</param>
internal sealed record Request(Settings Settings, IReadOnlyDictionary<string, string> Typed)
{
    public IEnumerable<string> Given => Typed.Keys;

    /// <summary>What <see cref="File"/> holds.</summary>
    public Document? Document { get; init; }

    public string? File { get; init; }

    /// <summary>From --size, else from an opened PNG.</summary>
    public PixelSize? Size { get; init; }

    public PixelSize SizeOrDefault => Size ?? ExportRequest.DefaultSize;

    public DeviceChoice Device { get; init; }

    public Dictionary<string, string> TypedIn(params FieldGroup[] groups) =>
        Fields.All.Where(field => groups.Contains(field.Group) && Typed.ContainsKey(field.Name))
            .ToDictionary(field => field.Name, field => Typed[field.Name]);

    /// <summary>Warns of each typed option that will change nothing.</summary>
    /// <param name="whyUnused">The command's own reason to ignore a field, or null.</param>
    public void WarnOfIgnored(Call call, Func<Field, string?>? whyUnused = null)
    {
        foreach (var field in Fields.All)
        {
            bool picksFractal = field.Name == "seed" && (Given.Contains("anchors") || FractalFields.IsRandom(Typed.GetValueOrDefault("fractal")));
            if (Given.Contains(field.Name) && !picksFractal && (whyUnused?.Invoke(field) ?? field.WhyIgnored(Settings.Current)) is { } reason)
                call.Warn($"--{field.Name} has no effect here: {reason}.");
        }
    }
}
