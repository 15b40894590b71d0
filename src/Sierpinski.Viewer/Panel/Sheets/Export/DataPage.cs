using Sierpinski.Viewer.Exporting;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Exports numbers for other programs.</summary>
internal sealed class DataPage(Workspace work, Form form) : ExportPage(
    "Data",
    new("CSV", ".csv", "The points of the chaos scene, or the cells of the others."),
    new("IFS", ".ifs", "The maps and weights, as Fractint reads them. An existing file gains an entry."),
    new("L", ".l", "An L-system's axiom and productions, as Fractint reads them."),
    new("JSON", ".json", "All three scenes, with their cameras and seeds."))
{
    private bool replacesEntry;

    public override string? WhyNotAs(ExportFormat format) => (format.Extension, work.Editor.Scene.Definition.Build()) switch
    {
        (".l", { LSystem: null }) => "An .l file holds an L-system, and this fractal is made of maps.",
        (".ifs", { LSystem: not null }) => "An .ifs file holds maps, and this is an L-system.",
        (".ifs", { Parts: not null }) => "An .ifs file cannot say which part holds which. JSON keeps that.",
        _ => null,
    };

    public override void DrawOptions()
    {
        const string tip = "An existing file keeps its other entries. With this off, the new one is added under a free name.";
        if (Format.Extension is ".ifs" or ".l" && form.Switch("Replace an entry of the same name", replacesEntry, tip))
            replacesEntry = !replacesEntry;
    }

    public override ExportRequest Request() => new(work.Editor.Settings, Format.Path) { ReplacesEntry = replacesEntry };
}
