using Sierpinski.Scenes;

namespace Sierpinski.Rendering;

/// <summary>One call: some of a chunk's points, under the map of a cell.</summary>
/// <param name="IsSparse">Whether they are among the first in the plane, which all become dots.</param>
internal readonly record struct PointCall(PointChunk Chunk, int First, int Count, Transform PixelFromModel, ColorMap Color, bool IsSparse);

/// <summary>
/// Plans the calls that draw a list's points on a card, and runs them one at a time. While only their number grows, each
/// frame adds to the last.
/// </summary>
internal sealed class GpuPoints(Graphics graphics, Shading shading) : IDisposable
{
    /// <summary>Making and uploading more new points than this in one frame would make the window stutter.</summary>
    private const long MaxNewPoints = 8 << 20;

    private readonly PointChunks chunks = new(graphics);
    private readonly ToneMapper tones = new();
    private readonly List<PointCall> calls = [];
    private DotPasses? dots;
    private DensityPasses? density;
    private PointProgress progress;
    private PointLayer layer = null!;
    private Metering metering;
    private long from, goal;
    private bool isCounted;
    private int done;

    public double Progress => goal < layer.Count ? (double)goal / layer.Count : 1;

    public void Forget()
    {
        tones.Clear();
        progress = default;
    }

    public void Prepare(DrawList list, CancellationToken cancel)
    {
        layer = list.Points!;
        metering = list.Request.Metering;
        calls.Clear();
        done = -1;
        chunks.Begin(layer);
        from = progress.Resume(layer);
        goal = from + Math.Min(layer.Count - from, list.Request.MostPoints);

        // Points that the card has no room to keep are counted where they are made, and only the counts are sent.
        isCounted = layer.Setup.IsDensity && (goal > LevelOfDetail.MaxResidentPoints || layer.Histogram.HasBegun(layer));
        if (isCounted)
        {
            goal = layer.Histogram.Count(layer, list.Request.MostPoints, cancel);
            from = 0;
            return;
        }

        goal = (long)Math.Min(goal, Affordable());
        bool hasSparse = !layer.Setup.IsDensity && !layer.Frustum.Is3D;
        long played = layer.Game?.Jumps ?? 0, sparse = hasSparse ? LevelOfDetail.SparseDots : 0;
        // The grid is left empty for as long as all dots are sparse, so it must catch up when they no longer are.
        if (from <= sparse && goal > sparse)
            from = 0;

        if (from < Math.Min(goal, played))
            calls.Add(new(chunks.Played(layer.Game!), (int)from, (int)(Math.Min(goal, played) - from),
                layer.PixelFromModel(), ColorMap.Identity, hasSparse));
        AddCalls(Math.Max(from, played), Math.Min(goal, sparse), isSparse: true, cancel);
        AddCalls(Math.Max(from, Math.Max(played, sparse)), goal, isSparse: false, cancel);
    }

    public bool Step(Framebuffer target)
    {
        if (done++ < 0)
        {
            Begin();
            return true;
        }
        if (done <= calls.Count)
        {
            var call = calls[done - 1];
            var buffer = chunks.BufferOf(call.Chunk);
            dots?.Draw(buffer, call);
            density?.Draw(buffer, call);
            return true;
        }

        dots?.Resolve(target);
        if (density is not null && (metering == Metering.Own || goal == layer.Count))
            density.Resolve(target, tones, metering);
        chunks.DeleteStale();
        progress.Finish(layer.Setup, goal);
        return false;
    }

    /// <summary>Frees the card's memory. The next frame takes it again.</summary>
    public void Dispose()
    {
        chunks.Dispose();
        dots?.Dispose();
        density?.Dispose();
        dots = null;
        density = null;
        progress = default;
        calls.Clear();
    }

    /// <summary>How many of the picture's points can be drawn with few that are new.</summary>
    private double Affordable()
    {
        // The placements of a whole fractal have a sequence each. The cells of a zoomed one share theirs.
        var shares = layer.Shares;
        double madePerPoint = shares.MaxWeight * (shares.IsWhole ? shares.Count : 1);
        return madePerPoint > 0 ? Math.Max(from, chunks.Resident / madePerPoint) + MaxNewPoints / madePerPoint : goal;
    }

    private void Begin()
    {
        if (layer.Setup.IsDensity)
        {
            dots?.Dispose();
            dots = null;
            (density ??= new(graphics, shading)).Begin(layer, clears: from == 0);
            if (isCounted)
                density.Upload(layer.Histogram);
            return;
        }
        density?.Dispose();
        density = null;
        bool usesGrid = layer.Frustum.Is3D || goal > LevelOfDetail.SparseDots;
        (dots ??= new(graphics, shading)).Begin(layer, clears: from == 0, usesGrid);
    }

    private void AddCalls(long start, long end, bool isSparse, CancellationToken cancel)
    {
        for (int share = 0; start < end && share < layer.Shares.Count; share++)
        {
            var (root, color) = layer.Shares.Part(share, start, end, layer.Frustum);
            long last = root.First + root.Count;
            for (long number = root.First; number < last;)
            {
                var (chunk, index) = chunks.Find(root.State, root.Seed, number, last, cancel);
                int count = (int)Math.Min(chunk.Count - index, last - number);
                calls.Add(new(chunk, index, count, root.Map.ToSingle(), color, isSparse));
                number += count;
            }
        }
    }
}
