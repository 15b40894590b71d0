using System.Runtime.CompilerServices;
using static Sierpinski.Compute.Compile;

namespace Sierpinski.Compute;

/// <summary>Counts points into their pixels.</summary>
internal static unsafe class HistogramBinner<T> where T : unmanaged, IWide<T>
{
    /// <param name="count">At most a batch. Points are read up to the next whole vector.</param>
    [MethodImpl(HotLoop), SkipLocalsInit]
    public static void Add(PointArrays points, int count, bool is3D, uint* hits, int width, int height)
    {
        int* pixels = stackalloc int[Walkers.BatchPoints];
        T outside = T.AllInts(-1), right = T.All(width), top = T.All(height), rowLength = T.AllInts(width), all = default;
        for (nint i = 0; i < count; i += T.Count)
        {
            // Read as unsigned integers, floats keep their order, but negative ones and NaN come after infinity: one
            // test does it all.
            T x = T.Load(points.X + i), y = T.Load(points.Y + i);
            if (is3D)
            {
                var z = T.Load(points.Z + i);
                x = T.IfBelow(z, T.All(float.PositiveInfinity), x / z, outside);
                y /= z;
            }
            var pixel = T.AddInts(T.MultiplyInts(T.Truncate(y), rowLength), T.Truncate(x));
            pixel = T.IfBelow(x, right, T.IfBelow(y, top, pixel, outside), outside);
            pixel.Store(pixels + i);
            all |= pixel;
        }

        for (int* pixel = pixels, end = pixels + (T.AnyTopBit(all) ? DropOutside(pixels, count) : count); pixel < end; pixel++)
        {
            uint more = hits[*pixel] + 1;
            if (more != 0)
                hits[*pixel] = more;
        }
    }

    /// <summary>Compacts the points in view without a branch, which would be mispredicted half the time.</summary>
    [MethodImpl(Inline)]
    private static nint DropOutside(int* pixels, nint count)
    {
        nint inView = 0;
        for (nint i = 0; i < count; i++)
        {
            int pixel = pixels[i];
            pixels[inView] = pixel;
            inView += ~pixel >>> 31;
        }
        return inView;
    }
}
