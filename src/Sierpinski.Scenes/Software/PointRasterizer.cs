using Sierpinski.Compute;

namespace Sierpinski.Scenes;

/// <summary>Draws the chaos scene on the processor. While only the number of points grows, each frame adds to the last.</summary>
internal sealed class PointRasterizer(bool rasterizesDots, int threads) : IJob
{
    private readonly OccupancyGrid grid = new(threads);
    private readonly DotRasterizer dots = new(threads);
    private readonly ToneMapper tones = new();
    private PointProgress progress;
    private (PointLayer Layer, Frame Frame) mapped;

    public void Draw(PointLayer layer, in FrameRequest request, Frame frame, CancellationToken cancel)
    {
        long done = layer.Setup.IsDensity ? DrawDensity(layer, request, frame, cancel) : DrawDots(layer, request.MostPoints, frame, cancel);
        frame.Progress = done < layer.Count ? (double)done / layer.Count : 1;
    }

    void IJob.Run(long task, int worker) => ToneMap(mapped.Layer, mapped.Frame[(int)task], mapped.Frame.Window);

    private long DrawDots(PointLayer layer, long maxPoints, Frame frame, CancellationToken cancel)
    {
        long done = progress.Resume(layer);
        if (done == 0)
        {
            grid.Clear(layer, frame.Dots);
            dots.Forget();
        }
        long goal = done + Math.Min(layer.Count - done, maxPoints);

        var pixelFromModel = layer.Game is null ? default : layer.PixelFromModel();
        for (; done < Math.Min(goal, layer.Game?.Jumps ?? 0); done++)
        {
            var (point, code) = layer.Played((int)done, pixelFromModel);
            grid.Offer(point, code, isSparse: true);
        }
        while (done < goal)
        {
            bool isSparse = done < LevelOfDetail.SparseDots;
            done = layer.Source.Play(layer.Shares, done, isSparse ? Math.Min(goal, LevelOfDetail.SparseDots) : goal, layer.Frustum, cancel);
            grid.OfferBatch(isSparse, cancel);
        }

        if (grid.Light(cancel))
            dots.Forget();
        // The tint comes after the dots have been added up, which is too late for one that is see-through.
        if (rasterizesDots && frame.Look.Tint.Top.W == 1)
            dots.Draw(frame, layer.Setup.Dots, cancel);
        progress.Finish(layer.Setup, goal);
        return goal;
    }

    private long DrawDensity(PointLayer layer, in FrameRequest request, Frame frame, CancellationToken cancel)
    {
        progress = default;
        frame.Dots.Clear();
        long done = layer.Histogram.Count(layer, request.MostPoints, cancel);
        if (done < layer.Count && request.Metering != Metering.Own)
            return done;

        if (request.Metering == Metering.Own)
            tones.Clear();
        if (request.Metering != Metering.Keep)
            tones.Measure(layer.Histogram.Hits);
        if (request.Metering == Metering.Add)
            return done;

        tones.Fit(ColorScheme.Of(request.Scene), layer.Source.IsColored);
        frame.AddTiles(frame.Look);
        mapped = (layer, frame);
        WorkerPool.Run(this, frame.TileCount, threads, cancel);
        return done;
    }

    private void ToneMap(PointLayer layer, Tile tile, PixelRect window)
    {
        var (left, top) = (tile.Area.Left - window.Left, tile.Area.Top - window.Top);
        tile.Dust.Clear();
        for (int row = 0; row < tile.Area.Height; row++)
        {
            var hits = layer.Histogram.Hits.Slice((top + row) * window.Width + left, tile.Area.Width);
            var pixels = tile.Dust.Slice(row * hits.Length, hits.Length);
            int first = hits.IndexOfAnyExcept(0u);
            if (first < 0)
                continue;

            tile.HasDust = true;
            for (int i = first; i < hits.Length; i++)
                pixels[i] = tones.Table[ToneMapper.StepOf(hits[i])];
            for (int i = first; layer.Source.IsColored && i < hits.Length; i++)
            {
                if (hits[i] > 0)
                    pixels[i] = ToneMapper.Colored(pixels[i], layer.Histogram.ColorAt(left + i, top + row));
            }
        }
    }
}
