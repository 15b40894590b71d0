using Sierpinski.Formats;
using Sierpinski.Geometry.Printing;
using Sierpinski.Scenes;
using Sierpinski.Viewer.Exporting;
using Sierpinski.Viewer.Window;

namespace Sierpinski.Viewer.Panel;

/// <summary>What printing and cutting share: the depth, the size, and a look at the real result before it is saved.</summary>
internal abstract class MakingPage(Workspace work, ExportForm fields, RehearsalView view, string title, params ExportFormat[] formats)
    : ExportPage(title, formats)
{
    private readonly Memo<Choice, Outlook> outlooks = new(Outlook.Of);
    private TypedDepth? depth;

    public override string? WhyNot => Unfit ?? view.Refusal(Current.Data);

    protected ExportForm Fields => fields;

    /// <summary>All but the scene and the path.</summary>
    protected ExportRequest Options { get; set; } = new(Settings.Default, "")
    {
        Edge = DataRequest.DefaultEdge,
        Printable = true,
        IsForCutting = true,
        Making = new() { MinWidth = PrintOptions.DefaultMinWidth },
    };

    protected Making Making
    {
        get => Options.Making;
        set => Options = Options with { Making = value };
    }

    protected Outlook Current => outlooks[new(Options, work.Editor.Settings, Format.Path, depth)];

    protected SceneSettings Scene => work.Editor.Scene;

    private string? Unfit => WhyNotAs(Format);

    public sealed override void DrawOptions()
    {
        if (Unfit is not null)
            return;
        DrawDepth();
        if (fields.Number("Edge, mm", Current.Data.Edge, DataRequest.EdgeRange) is { } edge)
            Options = Options with { Edge = edge };
        DrawOwnOptions();
    }

    public sealed override void DrawPreview(Box room)
    {
        if (Unfit is null)
            view.Draw(room, Current.Data, Format.Extension);
    }

    /// <summary>A typed depth belongs to the fractal that it was typed for.</summary>
    public sealed override void Hide()
    {
        depth = null;
        view.Hide();
    }

    public sealed override ExportRequest Request() => Current.Request;

    protected abstract void DrawOwnOptions();

    protected void DrawMinWidth()
    {
        if (fields.Number("Min. width, mm", Making.MinWidth ?? 0, Making.MinWidthRange) is { } width)
            Making = Making with { MinWidth = width };
    }

    protected void DrawFill()
    {
        if (Current.HasCurves && fields.Form.Switch("Fill closed curves", Making.Fill, "Makes a plate of all that the curve encloses"))
            Making = Making with { Fill = !Making.Fill };
    }

    private void DrawDepth()
    {
        int? shown = Current.Data.Scene.Depth;
        var row = fields.Form.Row("Depth");
        string? typed = fields.Typed(ref row, "Export depth", shown is { } levels ? Captions.Count(levels) : "auto");
        if (typed is not null)
            depth = fields.Parsed<TypedDepth>("depth", typed, TypedDepth.Parse) ?? depth;

        var (controls, ink) = (fields.Form.Controls, fields.Form.Ink);
        int from = Current.Data.Depth;
        if (controls.Button(row.CutRight(ink[28], gap: ink[4]), "+", "One level more"))
            depth = new((int)Math.Min(from + 1, Limits.Depth.Most));
        if (controls.Button(row.CutRight(ink[28], gap: ink[4]), "-", "One level less"))
            depth = new(Math.Max(from - 1, 0));
    }

    /// <summary>The request that the page's choices come to, and which options bear on it.</summary>
    protected sealed record Outlook(ExportRequest Request, DataRequest Data, BodyKind Kind, bool UsesOverlap, bool HasCurves)
    {
        public static Outlook Of(Choice choice)
        {
            var request = choice.Options with { Settings = choice.Settings, Path = choice.Path };
            var scene = request.Scene with { FollowsZoom = false, Growth = null, Camera = Camera.Default };
            bool hasCurves = scene.Fractal.IsTiling || scene.Fractal.Graph.Nodes.Any(node => node.Shape is { Faces.Count: 0 });
            request = request with { Making = request.Making with { Fill = request.Making.Fill && hasCurves } };

            var data = Exports.AsData(request) with { Scene = scene };
            data = data with { Scene = scene with { Depth = choice.Depth is { } typed ? typed.Levels : Making.SuitableDepth(data) } };
            // A closed form has no automatic depth.
            if (data.Scene.Depth is null && !request.IsCut && MeshExport.ClosedForm(data) is not null)
                data = data with { Scene = scene with { Depth = data.Depth } };
            request = request with { Settings = choice.Settings.With(data.Scene) with { Active = scene.Kind } };
            return new(request, data, Body.KindFor(scene.Fractal), MeshExport.UsesOverlap(data), hasCurves);
        }
    }

    protected readonly record struct Choice(ExportRequest Options, Settings Settings, string Path, TypedDepth? Depth);
}
