using System.Runtime.CompilerServices;

namespace Sierpinski.Geometry.Printing;

/// <summary>
/// Welds many points on all cores. Space is cut into slabs, each with a <see cref="Welder"/> small enough for a core's cache.
/// Twins on either side of a cut stay apart. The cuts lie askew, so that is rare, and the caller checks the result.
/// </summary>
internal static class SlabWelder
{
    /// <summary>The same on every machine, so that the numbers are too.</summary>
    private const int Slabs = 32;

    private static readonly Vec3 Askew = new Vec3(0.3137, 0.7621, 0.5664).Unit();

    /// <returns>The distinct points, and the number among them of each that was given.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (List<Vec3> Distinct, int[] Numbers) Weld(Vec3[] points, Aabb box, double tolerance, Work work)
    {
        var center = box.Center;
        var across = Askew * (Slabs / box.Size.Length);
        byte[] slabOf = new byte[points.Length];
        for (int i = 0; i < points.Length; i++)
            slabOf[i] = (byte)Math.Clamp((int)(0.4871 * Slabs + across.Dot(points[i] - center)), 0, Slabs - 1);

        int[] numbers = new int[points.Length];
        var welders = new Welder[Slabs];
        work.For(Slabs, slab => welders[slab] = WeldSlab(points, slabOf, (byte)slab, tolerance, numbers));

        List<Vec3> distinct = new(welders.Sum(welder => welder.Points.Count));
        int[] first = new int[Slabs];
        for (int slab = 0; slab < Slabs; slab++)
        {
            first[slab] = distinct.Count;
            distinct.AddRange(welders[slab].Points);
        }
        for (int i = 0; i < numbers.Length; i++)
            numbers[i] += first[slabOf[i]];
        return (distinct, numbers);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Welder WeldSlab(Vec3[] points, byte[] slabOf, byte slab, double tolerance, int[] numbers)
    {
        // A vertex ends three edges or more.
        var welder = new Welder(tolerance, slabOf.AsSpan().Count(slab) / 3);
        for (int i = 0; slabOf.AsSpan(i).IndexOf(slab) is >= 0 and var skipped; i++)
        {
            i += skipped;
            numbers[i] = welder.NumberOf(points[i]);
        }
        return welder;
    }
}
