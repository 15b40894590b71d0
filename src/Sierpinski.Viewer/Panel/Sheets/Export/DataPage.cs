using Sierpinski.Viewer.Exporting;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>Exports numbers for other programs.</summary>
internal sealed class DataPage(Workspace work) : ExportPage(
    "Data",
    new("CSV", ".csv", "The points of the chaos scene, or the cells of the others."),
    new("IFS", ".ifs", "The maps and weights, as Fractint reads them."),
    new("L", ".l", "An L-system's axiom and productions, as Fractint reads them."),
    new("JSON", ".json", "All three scenes, with their cameras and seeds."))
{
    public override ExportRequest Request() => new(work.Editor.Settings, Format.Path);
}
