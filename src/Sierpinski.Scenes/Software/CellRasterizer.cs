using Sierpinski.Compute;

namespace Sierpinski.Scenes;

/// <summary>Draws the cells of a draw list on all cores: a task for each tile, and for each part of the shadow and occlusion maps.</summary>
internal sealed class CellRasterizer(int threads) : IJob
{
    private const int MaxWorkers = 12;
    private const int MaxCoarseness = 4096;

    private readonly Worker?[] workers = new Worker[Math.Min(threads, MaxWorkers)];
    private readonly List<(Relief Relief, ShadowMap Shadow)> maps = [];
    private readonly List<Task> tasks = [];
    private Frame frame = null!;
    private CancellationToken cancel;
    private long budget;
    private int coarseness;
    private volatile bool isOverBudget;

    private enum TaskKind { Occlusion, Shadow, Tile }

    public void Draw(DrawList list, Frame into, CancellationToken token)
    {
        frame = into;
        cancel = token;
        budget = (long)(LevelOfDetail.WorkPerTile * list.Request.Effort);
        tasks.Clear();
        for (int pane = 0; pane < list.Cells.Count; pane++)
            AddTasks(list.Cells[pane], pane);

        // All tiles start again together, so that none is finer than its neighbour.
        for (coarseness = 1; ; coarseness *= coarseness < 8 ? 2 : 4)
        {
            isOverBudget = false;
            WorkerPool.Run(this, tasks.Count, workers.Length, cancel);
            if (!isOverBudget)
                break;
        }

        foreach (var shadow in frame.Shadows.Values)
            shadow.BlurCoverage();
        frame.Notice = list.NoticeAfter(isCoarse: coarseness > 1, IsBlank());
    }

    void IJob.Run(long task, int worker)
    {
        if (isOverBudget)
            return;
        var (kind, layer, index) = tasks[(int)task];
        var tools = workers[worker] ??= new();
        var limits = new Limits(coarseness, budget, cancel);
        bool fits = kind switch
        {
            TaskKind.Occlusion => tools.DrawOcclusion(layer, limits),
            TaskKind.Shadow => tools.DrawShadow(layer, frame.Shadows[layer.Look], index, limits),
            _ => tools.DrawTile(layer, frame[index], limits),
        };
        if (!fits && coarseness < MaxCoarseness)
            isOverBudget = true;
    }

    private void AddTasks(CellLayer layer, int pane)
    {
        if (pane == maps.Count)
            maps.Add((new(), new()));
        var look = layer.Look;
        int firstTile = frame.TileCount;
        frame.AddTiles(look);
        if (frame.TileCount == firstTile)
            return;

        if (look.Occlusion is not null)
        {
            look.Relief = maps[pane].Relief;
            tasks.Add(new(TaskKind.Occlusion, layer, 0));
        }
        if (look.Shadow is { } camera)
        {
            var shadow = frame.Shadows[look] = maps[pane].Shadow;
            shadow.Resize(camera.Frustum.Width);
            for (int quarter = 0; quarter < ShadowMap.Quarters; quarter++)
                tasks.Add(new(TaskKind.Shadow, layer, quarter));
        }
        for (int tile = firstTile; tile < frame.TileCount; tile++)
            tasks.Add(new(TaskKind.Tile, layer, tile));
    }

    private bool IsBlank()
    {
        for (int i = 0; i < frame.TileCount; i++)
        {
            if (frame[i].HasDust || frame[i].Triangles.Count > 0)
                return false;
        }
        return true;
    }

    private readonly record struct Task(TaskKind Kind, CellLayer Layer, int Index);

    private readonly record struct Limits(int Coarseness, long Budget, CancellationToken Cancel);

    /// <summary>One thread's buffers. Each way to draw returns false where the budget ran out.</summary>
    private sealed class Worker
    {
        private readonly InstanceSelector selector = new();
        private readonly Tessellator pen = new();
        private readonly FlatCellPainter flat = new();
        private SplatBuffer? splats;

        private SolidCellPainter Solid => field ??= new();

        public bool DrawTile(CellLayer layer, Tile tile, Limits limits)
        {
            tile.Reset(tile.Look, tile.Area);
            pen.Reset(tile.Triangles, tile.Frustum, layer.LineWidth);
            layer.Clipped.Draw(pen);
            var selection = SelectionOf(layer, tile.Frustum, 1, limits);
            bool fits;
            if (layer.Fractal.Is3D)
            {
                Solid.Begin(layer, tile.Frustum, pen);
                fits = selector.Select(layer, selection, Solid, limits.Cancel);
                Solid.Resolve(tile);
            }
            else
            {
                (splats ??= new()).Clear(tile.Frustum);
                flat.Begin(layer, tile.Frustum, pen, splats);
                fits = selector.Select(layer, selection, flat, limits.Cancel);
                splats.Resolve(tile);
            }
            return fits;
        }

        public bool DrawOcclusion(CellLayer layer, Limits limits)
        {
            var camera = layer.Look.Occlusion!.Value;
            Solid.Begin(layer, camera.Frustum, cellPen: null);
            bool fits = selector.Select(layer, SelectionOf(layer, camera.Frustum, camera.Coarseness, limits), Solid, limits.Cancel);
            layer.Look.Relief!.Blur(Solid.Depths, camera);
            return fits;
        }

        public bool DrawShadow(CellLayer layer, ShadowMap map, int quarter, Limits limits)
        {
            var camera = layer.Look.Shadow!.Value;
            var frustum = camera.Frustum.Crop(map.AreaOf(quarter));
            Solid.Begin(layer, frustum, cellPen: null);
            var selection = SelectionOf(layer, frustum, ShadowCamera.Coarseness, limits) with { FromView = camera.FromView };
            bool fits = selector.Select(layer, selection, Solid, limits.Cancel);
            map.Take(quarter, Solid.Depths);
            return fits;
        }

        private static Selection SelectionOf(CellLayer layer, in Frustum frustum, double coarseness, Limits limits) => new(
            frustum,
            layer.LeafRadius * coarseness * limits.Coarseness,
            layer.IsCrowded && frustum.Is3D ? LevelOfDetail.InCrowdedTile : LevelOfDetail.InTile,
            limits.Budget);
    }
}
