using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Sierpinski.Scenes;

/// <summary>A plane whose nearness at pixel (x, y) is Slope · (x, y, 1), and what a sample that shows it holds.</summary>
internal struct FacePlane
{
    public Vector3 Slope;
    public uint Value;
}

/// <summary>A tile's depth buffer on the processor. A pixel's four samples, where multisampling has them, are one vector.</summary>
internal sealed class DepthBuffer
{
    private const uint Opaque = 0xff000000;

    private readonly Vector128<float>[] nearness = new Vector128<float>[Tile.Side * Tile.Side];
    private readonly Vector128<uint>[] values = new Vector128<uint>[Tile.Side * Tile.Side];
    private bool[] seen = [];
    private int width, height;
    private bool isEmpty = true;

    /// <summary>A sample's value for a colour.</summary>
    public static uint Painted(Vector4 color) => Unsafe.BitCast<Rgba, uint>(Rgba.From(color)) | Opaque;

    /// <summary>A sample's value for a cell that OpenGL will draw.</summary>
    public static uint Numbered(int number) => (uint)number + 1;

    public void Clear(PixelSize size)
    {
        if (!isEmpty)
        {
            Array.Clear(nearness, 0, width * height);
            Array.Clear(values, 0, width * height);
        }
        (width, height) = size;
        isEmpty = true;
    }

    /// <summary>The nearness at each pixel's samples; 0 where nothing is.</summary>
    public ReadOnlySpan<Vector4> Row(int row) => MemoryMarshal.Cast<Vector128<float>, Vector4>(nearness.AsSpan(row * width, width));

    public bool Hides(PixelBox box, float nearest)
    {
        var bar = Vector128.Create(nearest);
        var pixels = nearness;
        int columns = box.Right - box.Left;
        for (int start = box.Top * width + box.Left, end = box.Bottom * width; start < end; start += width)
        {
            // One test for a whole row is easier to predict than one for each pixel.
            var furthest = bar;
            for (int i = start; i < start + columns; i++)
                furthest = Vector128.MinNative(furthest, pixels[i]);
            if (Vector128.LessThanAny(furthest, bar))
                return false;
        }
        return true;
    }

    /// <summary>Draws the solid between some planes, where it is nearer than what is there.</summary>
    public void Draw(PixelBox box, ReadOnlySpan<FacePlane> front, ReadOnlySpan<FacePlane> back)
    {
        isEmpty = false;
        var y = Vector128.Create(0.125f, 0.375f, 0.625f, 0.875f) + Vector128.Create((float)box.Top);
        var firstX = Vector128.Create(0.375f, 0.875f, 0.125f, 0.625f) + Vector128.Create((float)box.Left);
        for (int row = box.Top; row < box.Bottom && !front.IsEmpty; row++, y += Vector128<float>.One)
        {
            var nearRow = nearness.AsSpan(row * width + box.Left, box.Right - box.Left);
            var valueRow = values.AsSpan(row * width + box.Left, nearRow.Length);
            var x = firstX;
            for (int i = 0; i < nearRow.Length; i++, x += Vector128<float>.One)
            {
                var (entry, bar, value) = (Vector128.Create(float.MaxValue), nearRow[i], Vector128<uint>.Zero);
                foreach (ref readonly var plane in front)
                {
                    var here = At(plane, x, y);
                    value = Vector128.ConditionalSelect(Vector128.LessThan(here, entry).AsUInt32(), Vector128.Create(plane.Value), value);
                    entry = Vector128.MinNative(entry, here);
                }
                foreach (ref readonly var plane in back)
                    bar = Vector128.MaxNative(bar, At(plane, x, y));

                var wins = Vector128.GreaterThan(entry, bar);
                nearRow[i] = Vector128.ConditionalSelect(wins, entry, nearRow[i]);
                valueRow[i] = Vector128.ConditionalSelect(wins.AsUInt32(), value, valueRow[i]);
            }
        }
    }

    /// <summary>Averages the painted samples into the tile's splats, and tells which numbers still show.</summary>
    public ReadOnlySpan<bool> Resolve(Tile tile, int numbers)
    {
        if (seen.Length <= numbers)
            seen = new bool[2 * numbers + 1];
        Array.Clear(seen, 0, numbers + 1);
        if (isEmpty)
            return seen.AsSpan(1, numbers);

        var splats = tile.Dust;
        var splatNearness = tile.Nearness;
        for (int pixel = 0; pixel < splats.Length; pixel++)
        {
            var samples = values[pixel];
            if (samples == Vector128<uint>.Zero)
            {
                (splats[pixel], splatNearness[pixel]) = (default, 0);
                continue;
            }
            var painted = Vector128.GreaterThanOrEqual(samples, Vector128.Create(Opaque));
            for (int i = 0; numbers > 0 && i < 4; i++)
                seen[(samples & ~painted)[i]] = true;

            // Two channels at a time, with room between them for the sum.
            var everyOther = Vector128.Create(0x00ff00ffu);
            uint redBlue = Vector128.Sum(samples & painted & everyOther), greenAlpha = Vector128.Sum(((samples & painted) >> 8) & everyOther);
            splats[pixel] = Unsafe.BitCast<uint, Rgba>(((redBlue >> 2) & 0x00ff00ff) | ((greenAlpha << 6) & 0xff00ff00));
            splatNearness[pixel] = Vector128.Sum(nearness[pixel] & painted.AsSingle()) * 255 / Math.Max(1, greenAlpha >> 16);
            tile.HasDust |= greenAlpha != 0;
        }
        return seen.AsSpan(1, numbers);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> At(in FacePlane plane, Vector128<float> x, Vector128<float> y) =>
        Vector128.MultiplyAddEstimate(x, Vector128.Create(plane.Slope.X),
            Vector128.MultiplyAddEstimate(y, Vector128.Create(plane.Slope.Y), Vector128.Create(plane.Slope.Z)));
}
