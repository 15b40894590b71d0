using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

/// <summary>Plans the passes that draw a list's cells on a card, as a row of short commands, and runs them one at a time.</summary>
internal sealed class GpuCells(Graphics graphics, Shading shading) : IDisposable
{
    private readonly BudgetFitter fitter = new();
    private readonly List<InstanceList> lists = [];
    private readonly List<Command> commands = [];
    private readonly List<FittedDetail> detailOfPane = [];
    private (SceneSettings Scene, PixelSize Canvas, double Effort)? fitted;
    private CellPasses? passes;
    private PixelRect window;
    private int listsUsed, done;

    private enum Verb { Upload, ClearSamples, DrawSamples, MakeOcclusion, MakeShadow, ClearTriangles, DrawTriangles, ResolveTriangles, ResolveSplats, EndPane }

    public bool IsCoarse { get; private set; }

    public bool IsBlank { get; private set; }

    public void Prepare(DrawList list, CancellationToken cancel)
    {
        var request = list.Request;
        window = request.Window;
        commands.Clear();
        fitter.Forget();
        listsUsed = 0;
        done = 0;
        IsCoarse = false;
        IsBlank = true;

        // The windows of a large picture share one level of detail, so that they meet without a seam.
        var picture = (request.Scene, request.Canvas, request.Effort);
        if (window.Size == request.Canvas || fitted != picture)
            detailOfPane.Clear();
        fitted = picture;
        for (int pane = 0; pane < list.Cells.Count; pane++)
            PlanPane(list.Cells[pane], pane, cancel);
    }

    public bool Step(Framebuffer target)
    {
        passes ??= new(graphics, shading);
        if (done == commands.Count)
        {
            passes.EndFrame();
            return false;
        }

        var (verb, layer, list, call) = commands[done++];
        switch (verb)
        {
            case Verb.Upload:
                passes.Begin(layer, list, window);
                break;
            case Verb.ClearSamples:
                passes.ClearSamples();
                break;
            case Verb.DrawSamples:
                passes.DrawSamples(list.Calls[call]);
                break;
            case Verb.MakeOcclusion:
                passes.MakeOcclusionMap();
                break;
            case Verb.MakeShadow:
                passes.MakeShadowMap();
                break;
            case Verb.ClearTriangles:
                passes.ClearTriangles();
                break;
            case Verb.DrawTriangles:
                passes.DrawTriangles(list.Calls[call]);
                break;
            case Verb.ResolveTriangles:
                passes.ResolveTriangles(target);
                break;
            case Verb.ResolveSplats:
                passes.ResolveSplats(target);
                break;
            case Verb.EndPane:
                Backdrop.DrawFloor(graphics, shading, layer.Look, target, window);
                break;
        }
        return true;
    }

    /// <summary>Frees the card's memory. The next frame takes it again.</summary>
    public void Dispose()
    {
        passes?.Dispose();
        passes = null;
    }

    private void PlanPane(CellLayer layer, int pane, CancellationToken cancel)
    {
        var look = layer.Look;
        var area = look.Pane.Intersect(window);
        var view = new CellView(layer, look.FrustumOf(look.Pane));
        var seen = NextList();
        bool isFitted = pane < detailOfPane.Count;
        if (!isFitted)
            detailOfPane.Add(fitter.Fit(seen, view, cancel));
        IsCoarse |= detailOfPane[pane].Coarseness > LevelOfDetail.UnnoticedCoarseness(look.View.Is3D);
        if (area.Width == 0 || area.Height == 0)
            return;
        if (isFitted || area != look.Pane)
            fitter.Select(seen, view, look.FrustumOf(area), detailOfPane[pane], cancel);
        seen.Sort();
        IsBlank &= seen.Calls.Count == 0 && layer.Clipped.IsEmpty;

        if (look.Occlusion is { } occlusion)
            PlanDepths(new(layer, occlusion.Frustum, occlusion.Coarseness, IsDepthOnly: true), Verb.MakeOcclusion, cancel);
        if (look.Shadow is { } shadow)
            PlanDepths(new(layer, shadow.Frustum, ShadowCamera.Coarseness, IsDepthOnly: true, shadow.FromView), Verb.MakeShadow, cancel);
        PlanColors(layer, seen);
    }

    private void PlanDepths(in CellView view, Verb last, CancellationToken cancel)
    {
        var list = NextList();
        fitter.Fit(list, view, cancel);
        list.Sort();
        commands.Add(new(Verb.Upload, view.Layer, list));
        commands.Add(new(Verb.ClearSamples, view.Layer, list));
        AddCalls(Verb.DrawSamples, view.Layer, list, CellPrimitive.Faces);
        AddCalls(Verb.DrawSamples, view.Layer, list, CellPrimitive.Splats);
        commands.Add(new(last, view.Layer, list));
    }

    private void PlanColors(CellLayer layer, InstanceList list)
    {
        commands.Add(new(Verb.Upload, layer, list));
        if (!layer.Clipped.IsEmpty || list.Calls.Exists(static call => call.Primitive != CellPrimitive.Splats))
        {
            commands.Add(new(Verb.ClearTriangles, layer, list));
            AddCalls(Verb.DrawTriangles, layer, list, CellPrimitive.Faces);
            AddCalls(Verb.DrawTriangles, layer, list, CellPrimitive.Edges);
            commands.Add(new(Verb.ResolveTriangles, layer, list));
        }
        if (list.Calls.Exists(static call => call.Primitive == CellPrimitive.Splats))
        {
            commands.Add(new(Verb.ClearSamples, layer, list));
            // In a solid, large cells hide the tiny ones behind them.
            if (list.Frustum.Is3D)
                AddCalls(Verb.DrawSamples, layer, list, CellPrimitive.Faces);
            AddCalls(Verb.DrawSamples, layer, list, CellPrimitive.Splats);
            commands.Add(new(Verb.ResolveSplats, layer, list));
        }
        commands.Add(new(Verb.EndPane, layer, list));
    }

    private void AddCalls(Verb verb, CellLayer layer, InstanceList list, CellPrimitive primitive)
    {
        for (int call = 0; call < list.Calls.Count; call++)
        {
            if (list.Calls[call].Primitive == primitive)
                commands.Add(new(verb, layer, list, call));
        }
    }

    private InstanceList NextList()
    {
        if (listsUsed == lists.Count)
            lists.Add(new());
        return lists[listsUsed++];
    }

    private readonly record struct Command(Verb Verb, CellLayer Layer, InstanceList List, int Call = 0);
}
