using System.Runtime.InteropServices;
using Sierpinski.Compute;

namespace Sierpinski.Scenes;

/// <summary>Counts the hits on each pixel of a window, in memory that does not grow with the points.</summary>
internal sealed class Density(IGenerator generator)
{
    private readonly List<PointRoot> roots = [];
    private readonly Exposure exposure = new();
    private uint[] counts = [];
    private Lens lens;

    private Span<uint> Hits => counts.AsSpan(0, lens.Width * lens.Height);

    public void Reset(in Lens window)
    {
        lens = window;
        if (counts.Length < lens.Width * lens.Height)
            counts = new uint[lens.Width * lens.Height];
        else
            Hits.Clear();
    }

    public void ForgetExposure() => exposure.Clear();

    public void Add(MapSystem system, PointShares shares, long from, long to, CancellationToken cancel)
    {
        roots.Clear();
        for (int i = 0; i < shares.Count; i++)
        {
            if (shares.Part(i, from, to, lens).Root is { Count: > 0 } root)
                roots.Add(root);
        }
        generator.Accumulate(system, CollectionsMarshal.AsSpan(roots), Hits, lens.Width, lens.Height, cancel);
    }

    public void Add(double x, double y)
    {
        if (x >= 0 && y >= 0 && x < lens.Width && y < lens.Height)
            counts[(int)y * lens.Width + (int)x]++;
    }

    /// <summary>Colours the frame's tiles.</summary>
    public void Develop(Frame frame, Metering metering)
    {
        if (metering == Metering.Own)
            exposure.Clear();
        if (metering != Metering.Keep)
            exposure.Measure(Hits);
        if (metering == Metering.Add)
            return;

        exposure.Fit(frame.Look.Scene.Palette);
        frame.AddTiles(frame.Look);
        for (int i = 0; i < frame.TileCount; i++)
        {
            var (left, top, width, height) = frame[i].Area;
            for (int row = 0; row < height; row++)
            {
                var hits = Hits.Slice((top + row - frame.Window.Top) * lens.Width + left - frame.Window.Left, width);
                frame[i].HasDust |= exposure.Develop(hits, frame[i].Dust.Slice(row * width, width));
            }
        }
    }
}
