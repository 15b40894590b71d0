using Sierpinski.Compute;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;

namespace Sierpinski.Viewer.Cli;

/// <summary>What the <see cref="SceneOptions"/> of one call come to.</summary>
/// <param name="Given">The names of the fields that were typed.</param>
internal sealed record Request(Settings Settings, IReadOnlyCollection<string> Given)
{
    public string? File { get; init; }

    /// <summary>From --size, else from an opened PNG.</summary>
    public PixelSize? Size { get; init; }

    public PixelSize SizeOrDefault => Size ?? ExportRequest.DefaultSize;

    public DeviceChoice Device { get; init; }

    /// <summary>Warns of each typed option that will change nothing.</summary>
    /// <param name="whyUnused">The command's own reason to ignore a field, or null.</param>
    public void WarnOfIgnored(Call call, Func<Field, string?>? whyUnused = null)
    {
        foreach (var field in Fields.All)
        {
            bool scattersAnchors = field.Name == "seed" && Given.Contains("anchors");
            if (Given.Contains(field.Name) && !scattersAnchors && (whyUnused?.Invoke(field) ?? field.WhyIgnored(Settings.Current)) is { } reason)
                call.Warn($"--{field.Name} has no effect here: {reason}.");
        }
    }
}
