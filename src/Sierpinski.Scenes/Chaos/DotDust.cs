using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Sierpinski.Scenes;

/// <summary>
/// Draws dots into a frame's dust, four pixels at a time, as shaders/dots.frag would.
/// A software renderer takes about a microsecond to set up each point, which is many times longer.
/// </summary>
internal sealed class DotDust
{
    private const uint EveryOther = 0x00ff00ff;

    private uint[] pixels = [];
    private PixelSize size;
    private DotShape shape;
    private int drawn;

    /// <summary>A row has room for the vector that starts at its last pixel.</summary>
    private int Stride => size.Width + Vector128<uint>.Count;

    public void Forget() => size = default;

    /// <summary>Adds the dots that are new since the last call, and hands all to the frame's tiles.</summary>
    public void Draw(Frame frame, CancellationToken cancel)
    {
        if ((size, shape) != (frame.Window.Size, frame.Look.Scene.DotShape))
        {
            (size, shape, drawn) = (frame.Window.Size, frame.Look.Scene.DotShape, 0);
            if (pixels.Length < Stride * size.Height)
                pixels = new uint[Stride * size.Height];
            else
                Array.Clear(pixels, 0, Stride * size.Height);
        }
        for (var dots = CollectionsMarshal.AsSpan(frame.Dots); drawn < dots.Length; drawn++)
        {
            cancel.ThrowIfCancellationRequested();
            Add(dots[drawn]);
        }

        frame.AddTiles(frame.Look);
        for (int i = 0; i < frame.TileCount; i++)
        {
            var (left, top, width, height) = frame[i].Area;
            for (int row = 0; row < height; row++)
            {
                var from = pixels.AsSpan((top + row - frame.Window.Top) * Stride + left - frame.Window.Left, width);
                MemoryMarshal.Cast<uint, Rgba>(from).CopyTo(frame[i].Dust[(row * width)..]);
                frame[i].HasDust = frame[i].HasDust || from.ContainsAnyExcept(0u);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(in Dot dot)
    {
        float radius = Math.Max(dot.Size, 1) / 2, reach = shape == DotShape.Triangle ? 1.3f * radius : radius;
        float opacity = 256 / 255f * dot.Color.A * Math.Min(dot.Size * dot.Size, 1);
        uint color = Unsafe.BitCast<Rgba, uint>(dot.Color with { A = 255 });
        int left = Math.Max(0, (int)(dot.Position.X - reach)), right = Math.Min(size.Width, (int)(dot.Position.X + reach + 1));
        int top = Math.Max(0, (int)(dot.Position.Y - reach)), bottom = Math.Min(size.Height, (int)(dot.Position.Y + reach + 1));
        for (int row = top; row < bottom; row++)
        {
            var y = Vector128.Create(row + 0.5f - dot.Position.Y);
            for (int column = left; column < right; column += Vector128<uint>.Count)
            {
                var x = Vector128.Abs(Vector128.Create(0.5f, 1.5f, 2.5f, 3.5f) + Vector128.Create(column - dot.Position.X));
                var distance = shape == DotShape.Disc ? Vector128.Sqrt(x * x + y * y)
                    : shape == DotShape.Square ? Vector128.MaxNative(x, Vector128.Abs(y))
                    : Vector128.MaxNative(y, 0.8660254f * x - 0.5f * y) + Vector128.Create((1 - 0.57735f) * radius);
                var cover = Vector128.ClampNative(Vector128.Create(0.5f + radius) - distance, Vector128<float>.Zero, Vector128<float>.One);
                var alpha = Vector128.ConvertToInt32Native(cover * opacity + Vector128.Create(0.5f)).AsUInt32();

                var four = pixels.AsSpan(row * Stride + column, Vector128<uint>.Count);
                var under = Vector128.Create<uint>(four);
                (Mix(under, color, alpha) | (Mix(under >> 8, color >> 8, alpha) << 8)).CopyTo(four);
            }
        }
    }

    /// <summary>Blends two channels of each pixel at once. The alpha runs to 256.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<uint> Mix(Vector128<uint> under, uint over, Vector128<uint> alpha)
    {
        var mask = Vector128.Create(EveryOther);
        return (((under & mask) * (Vector128.Create(256u) - alpha) + alpha * (over & EveryOther) + Vector128.Create(0x00800080u)) >> 8) & mask;
    }
}
