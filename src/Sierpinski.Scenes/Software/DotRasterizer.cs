using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Sierpinski.Compute;

namespace Sierpinski.Scenes;

/// <summary>
/// Draws dots into a frame's tiles, four pixels at a time, as shaders/dot.glsl would. A task is a row of tiles.
/// A software driver takes about a microsecond to set up each dot, which is many times longer.
/// </summary>
internal sealed class DotRasterizer(int threads) : IJob
{
    private const uint EveryOther = 0x00ff00ff;

    private uint[] pixels = [];
    private Frame frame = null!;
    private DotStyle style;
    private int drawn;

    /// <summary>A row has room for the vector that starts at its last pixel.</summary>
    private int Stride => frame.Window.Width + Vector128<uint>.Count;

    public void Forget() => drawn = 0;

    /// <summary>Adds the dots that are new since the last call, and hands all to the frame's tiles.</summary>
    public void Draw(Frame into, DotStyle dots, CancellationToken cancel)
    {
        frame = into;
        style = dots;
        if (pixels.Length < Stride * frame.Window.Height)
            pixels = new uint[Stride * frame.Window.Height];
        frame.AddTiles(frame.Look);
        WorkerPool.Run(this, (frame.Window.Height + Tile.Side - 1) / Tile.Side, threads, cancel);
        drawn = frame.Dots.Count;
    }

    void IJob.Run(long task, int worker)
    {
        int top = (int)task * Tile.Side, bottom = Math.Min(top + Tile.Side, frame.Window.Height);
        if (drawn == 0)
            Array.Clear(pixels, top * Stride, (bottom - top) * Stride);

        float middle = (top + bottom) / 2f, reach = (bottom - top) / 2f + style.Extent + 1;
        foreach (ref readonly var dot in CollectionsMarshal.AsSpan(frame.Dots)[drawn..])
        {
            if (Math.Abs(dot.Position.Y - middle) < reach)
                Add(dot, top, bottom);
        }
        for (int i = 0; i < frame.TileCount; i++)
        {
            if (frame[i].Area.Top - frame.Window.Top == top)
                CopyTo(frame[i], top);
        }
    }

    /// <summary>Blends two channels of each pixel at once. The alpha runs to 256.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> Blend(Vector128<uint> under, uint over, Vector128<uint> alpha)
    {
        var mask = Vector128.Create(EveryOther);
        var sum = (under & mask) * (Vector128.Create(256u) - alpha) + alpha * (over & EveryOther);
        return ((sum + Vector128.Create(0x00800080u)) >> 8) & mask;
    }

    /// <summary>How far outside a dot's centre some pixels lie, measured so that its edge is at its radius.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Distance(DotShape shape, Vector128<float> x, Vector128<float> y, float radius)
    {
        if (shape == DotShape.Disc)
            return Vector128.Sqrt(x * x + y * y);
        if (shape == DotShape.Square)
            return Vector128.MaxNative(Vector128.Abs(x), Vector128.Abs(y));
        return Vector128.MaxNative(y, 0.8660254f * Vector128.Abs(x) - 0.5f * y) + Vector128.Create((1 - 0.57735f) * radius);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(in Dot dot, int firstRow, int endRow)
    {
        // A dot thinner than a pixel is drawn a pixel wide, and fainter.
        float radius = Math.Max(dot.Size, 1) / 2, extent = style.Extent;
        float opacity = 256 / 255f * dot.Color.A * Math.Min(dot.Size * dot.Size, 1);
        uint color = Unsafe.BitCast<Rgba, uint>(dot.Color with { A = 255 });
        int left = Math.Max(0, (int)(dot.Position.X - extent)), right = Math.Min(frame.Window.Width, (int)(dot.Position.X + extent + 1));
        int top = Math.Max(firstRow, (int)(dot.Position.Y - extent)), bottom = Math.Min(endRow, (int)(dot.Position.Y + extent + 1));
        int stride = Stride;
        for (int row = top; row < bottom; row++)
        {
            var y = Vector128.Create(row + 0.5f - dot.Position.Y);
            for (int column = left; column < right; column += Vector128<uint>.Count)
            {
                var x = Vector128.Create(0.5f, 1.5f, 2.5f, 3.5f) + Vector128.Create(column - dot.Position.X);
                var inside = Vector128.Create(0.5f + radius) - Distance(style.Shape, x, y, radius);
                var coverage = Vector128.ClampNative(inside, Vector128<float>.Zero, Vector128<float>.One);
                var alpha = Vector128.ConvertToInt32Native(coverage * opacity + Vector128.Create(0.5f)).AsUInt32();
                var four = pixels.AsSpan(row * stride + column, Vector128<uint>.Count);
                var under = Vector128.Create<uint>(four);
                (Blend(under, color, alpha) | (Blend(under >> 8, color >> 8, alpha) << 8)).CopyTo(four);
            }
        }
    }

    private void CopyTo(Tile tile, int top)
    {
        int left = tile.Area.Left - frame.Window.Left, width = tile.Area.Width;
        for (int row = 0; row < tile.Area.Height && !tile.HasDust; row++)
            tile.HasDust = pixels.AsSpan((top + row) * Stride + left, width).ContainsAnyExcept(0u);
        for (int row = 0; row < tile.Area.Height && tile.HasDust; row++)
            MemoryMarshal.Cast<uint, Rgba>(pixels.AsSpan((top + row) * Stride + left, width)).CopyTo(tile.Dust[(row * width)..]);
    }
}
